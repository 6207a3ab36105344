import { Component, toRaw, useState } from "@odoo/owl";
import { _t } from "@web/core/l10n/translation";
import { usePopover } from "@web/core/popover/popover_hook";
import type { ServiceFactories } from "services";
import { SUMMARY_OPTIONS, widgetComponents } from "../declarations";
import type { Options } from "../declarations";
import { optionProblem, WidgetProblem } from "../options";
import { useFetched } from "../record_hook";
import type { Fetched, ViewRecord } from "../record_hook";
import { spareCard } from "../spare_card";
import { fetchSummary } from "./summary_client";
import type { Summary } from "./summary_client";
import { linesText, SummaryPopover } from "./summary_popover";
import { unsavedOf } from "./unsaved";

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
    declare state: { isOpen: boolean };

    setup() {
        this.state = useState({ isOpen: false });
        this.popover = usePopover(SummaryPopover as typeof Component, {
            position: "bottom-start",
            closeOnClickAway: (target: Element) => {
                spareCard(target);
                return true;
            },
            onClose: () => (this.state.isOpen = false),
        });
        this.fetched = useFetched(
            () => this.props.record,
            () => (optionProblem(this.options, SUMMARY_OPTIONS, ["lines"]) ? null : this.fetch()),
            () => JSON.stringify(this.unsaved),
        );
    }

    get options(): Options {
        return { ...(this.props.name && { lines: this.props.name }), ...this.props.options };
    }

    private get unsaved() {
        return unsavedOf(this.props.record, String(this.options.lines));
    }

    private async fetch(): Promise<Summary> {
        const { record } = this.props;
        const summary = await fetchSummary({
            orm: this.env.services.orm,
            model: record.resModel,
            options: this.options,
            id: record.resId || 0,
            unsaved: this.unsaved,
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
            const button = event.currentTarget as HTMLElement;
            // The popover gives the focus back to where it was, and not every click moves it here.
            button.focus();
            this.popover.open(button, { fetched: toRaw(this.fetched) });
            this.state.isOpen = true;
        }
    }
}

widgetComponents.add("SummaryWidget", SummaryWidget);
