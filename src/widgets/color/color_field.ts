import { Component, useEffect, useExternalListener, useRef, useState } from "@odoo/owl";
import { ColorList } from "@web/core/colorlist/colorlist";
import { _t } from "@web/core/l10n/translation";
import { usePosition } from "@web/core/position/position_hook";
import { useEscape } from "@web_owlboard/core/escape_hook";
import { useFocusFallback } from "@web_owlboard/core/focus_hook";
import { MetricsClient } from "@web_owlboard/core/metrics_client";
import { countOfRecords } from "@web_owlboard/core/record_names";
import type { Result } from "@web_owlboard/core/types";
import type { ServiceFactories } from "services";
import { COLOR_OPTIONS, widgetComponents } from "../declarations";
import type { Options } from "../declarations";
import { fieldProblem, optionProblem, WidgetProblem } from "../options";
import { useFetched } from "../record_hook";
import type { Fetched, ViewRecord } from "../record_hook";
import { spareCard } from "../spare_card";

const NAMES = ColorList.COLORS as string[];
const STEPS: Record<string, number> = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 };
/** Twelve pills with their gaps, and a cell's padding. */
const LINE_PX = 304;

interface Props {
    record: ViewRecord;
    name: string;
    options: Options;
    readonly: boolean;
    /** On a card: one pill, which opens into all. */
    isFolded: boolean;
}

export class ColorField extends Component<Props, { services: ServiceFactories }> {
    static template = "web_owlboard.ColorField";
    static components = { WidgetProblem };
    static props = ["record", "name", "options", "isFolded", "*"];

    declare uses: Fetched<Result>;
    /** Cramped is a list's cell that has no room for all pills. They then open below it. */
    declare state: { isUnfolded: boolean; isCramped: boolean };

    setup() {
        useFocusFallback("button.o_owlboard_pill");
        this.state = useState({ isUnfolded: false, isCramped: false });
        const [root, strip] = [useRef("root"), useRef("strip")];
        usePosition("strip", () => root.el as HTMLElement, { position: "bottom-start", margin: 4 });
        useEffect(
            (element: HTMLElement | null) => {
                const cell = element?.closest(".o_data_cell");
                this.state.isCramped = Boolean(cell && cell.clientWidth < LINE_PX);
            },
            () => [root.el],
        );
        useEffect(
            (element: HTMLElement | null) =>
                element?.querySelector<HTMLElement>("[aria-checked=true]")?.focus(),
            () => [strip.el],
        );
        const foldUnlessInside = ({ type, target }: Event) => {
            if (this.state.isUnfolded && !root.el?.contains(target as Node)) {
                this.state.isUnfolded = false;
                if (type === "pointerdown") {
                    spareCard(target as Element);
                }
            }
        };
        useExternalListener(window, "pointerdown", foldUnlessInside, { capture: true });
        useExternalListener(window, "focusin", foldUnlessInside);
        useEscape(
            () => this.state.isUnfolded,
            () => {
                root.el?.querySelector<HTMLElement>("[aria-checked=true]")?.focus();
                this.state.isUnfolded = false;
            },
        );
        this.uses = useFetched(
            () => this.props.record,
            () => {
                // Every row asks the same, which the client sends once.
                const { record, name, options } = this.props;
                const query = {
                    model: record.resModel,
                    groupby: [name],
                    domain: options.domain as string,
                };
                return this.placeProblem
                    ? null
                    : MetricsClient.of(this.env.services.orm).evaluate(query, { silent: true });
            },
        );
    }

    private get placeProblem(): string {
        const { record, name, options } = this.props;
        return fieldProblem(record, name, ["integer"]) || optionProblem(options, COLOR_OPTIONS);
    }

    /** Without a domain, a count that fails is no mistake of the view's, and only tooltips say so. */
    get problem(): string {
        const { answer } = this.uses;
        const error = answer && "error" in answer ? answer.error : undefined;
        return this.props.options.domain && error?.code === "invalid"
            ? _t("The option “domain” fails. %s", error.message)
            : this.placeProblem;
    }

    /** Odoo's cards take a larger number round the palette again. */
    private indexOf(value: unknown): number {
        return ((Number(value) % NAMES.length) + NAMES.length) % NAMES.length;
    }

    get current(): number {
        return this.indexOf(this.props.record.data[this.props.name]);
    }

    get colors(): number[] {
        const { readonly, isFolded } = this.props;
        const { isCramped, isUnfolded } = this.state;
        return readonly || ((isFolded || isCramped) && !isUnfolded)
            ? [this.current]
            : [...NAMES.keys()];
    }

    tooltip(color: number): string {
        const { answer, failure } = this.uses;
        const name = String(NAMES[color]);
        if (!answer || "error" in answer) {
            return [name, answer?.error.message ?? failure].filter(Boolean).join(": ");
        }
        const rows = answer.rows.filter(({ keys }) => this.indexOf(keys[0]) === color);
        const count = rows.reduce((sum, row) => sum + row.count, 0);
        return _t("%(name)s: %(value)s", { name, value: countOfRecords(count, answer.records) });
    }

    private write(color: number) {
        const { record, name, isFolded } = this.props;
        return record.update({ [name]: color }, { save: isFolded });
    }

    async select(color: number) {
        const isOpening = this.colors.length === 1;
        this.state.isUnfolded = isOpening;
        if (!isOpening) {
            await this.write(color);
        }
    }

    async onKeydown(event: KeyboardEvent) {
        const step = STEPS[event.key];
        if (step && !event.altKey && this.colors.length > 1) {
            event.preventDefault();
            event.stopPropagation();
            const color = this.indexOf(this.current + step);
            (event.currentTarget as HTMLElement)
                .querySelector<HTMLElement>(`button[data-color="${color}"]`)
                ?.focus();
            await this.write(color);
        } else if (event.key === "Enter") {
            event.stopPropagation(); // or the view would open the record
        }
    }
}

widgetComponents.add("ColorField", ColorField);
