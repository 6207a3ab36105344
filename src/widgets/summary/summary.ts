import { Component, toRaw } from "@odoo/owl";
import { _t } from "@web/core/l10n/translation";
import { usePopover } from "@web/core/popover/popover_hook";
import type { ServiceFactories } from "services";
import { SUMMARY_OPTIONS, widgetComponents } from "../declarations";
import type { Options } from "../declarations";
import { optionProblem, WidgetProblem } from "../options";
import { useFetched } from "../record_hook";
import type { Fetched, ViewRecord } from "../record_hook";
import { fetchSummary } from "./summary_client";
import type { Summary } from "./summary_client";
import { linesText, SummaryPopover } from "./summary_popover";

interface Props {
    record: ViewRecord;
    options: Options;
    /** Of the field, for a field widget. */
    name?: string;
}

export class SummaryWidget extends Component<Props, { services: ServiceFactories }> {
    static template = "web_owlboard.Summary";
    static components = { WidgetProblem };
    static props = ["record", "options", "*"];

    declare fetched: Fetched<Summary>;
    declare popover: ReturnType<typeof usePopover>;

    setup() {
        this.popover = usePopover(SummaryPopover as typeof Component, { position: "bottom-start" });
        this.fetched = useFetched(
            () => this.props.record,
            () => (optionProblem(this.options, SUMMARY_OPTIONS, ["lines"]) ? null : this.fetch()),
            () => this.edits,
        );
    }

    get options(): Options {
        return { ...(this.props.name && { lines: this.props.name }), ...this.props.options };
    }

    /** Changes with any edit that could show, and makes the widget render when it does. */
    get edits(): string {
        const { record } = this.props;
        const list = record.data[String(this.options.lines)] as
            { currentIds?: unknown[]; records?: ViewRecord[] } | undefined;
        if (record.resId && !record.dirty) {
            return "";
        }
        const plain = ({ data }: ViewRecord) =>
            Object.values(data).map((value) =>
                value instanceof Object ? (value as { id?: unknown }).id : value,
            );
        const chosen = [this.options.fields ?? []].flat().map((name) => record.data[String(name)]);
        const texts = chosen.map((value) =>
            value instanceof Object && "id" in value ? value.id : String(value),
        );
        return JSON.stringify([list?.currentIds, list?.records?.map(plain), texts]);
    }

    private async fetch(): Promise<Summary> {
        const record = toRaw(this.props.record);
        const isEdited = !record.resId || record.dirty;
        const summary = await fetchSummary({
            orm: this.env.services.orm,
            model: record.resModel,
            options: this.options,
            id: record.resId || 0,
            // Not getChanges(), which would commit the input that the user is typing in.
            changes: isEdited ? record._getChanges(undefined, { withReadonly: true }) : undefined,
        });
        if (!("count" in summary)) {
            throw new Error(
                summary.error ?? _t("This record no longer exists, or you may not read it."),
            );
        }
        return summary;
    }

    get problem(): string {
        return optionProblem(this.options, SUMMARY_OPTIONS, ["lines"]) || this.fetched.failure;
    }

    get label(): string {
        const { answer } = this.fetched;
        return answer ? _t("Summary: %s", linesText(answer.count)) : _t("Summary");
    }

    toggle(event: MouseEvent) {
        if (this.popover.isOpen) {
            this.popover.close();
        } else if (!this.props.record.model.useSampleModel) {
            this.popover.open(event.currentTarget as HTMLElement, { fetched: toRaw(this.fetched) });
        }
    }
}

widgetComponents.add("SummaryWidget", SummaryWidget);
