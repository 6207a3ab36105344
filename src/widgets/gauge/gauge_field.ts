import { Component } from "@odoo/owl";
import { _t } from "@web/core/l10n/translation";
import { arc, attainment } from "@web_owlboard/core/attainment";
import { formatValue } from "@web_owlboard/core/format";
import type { Unit } from "@web_owlboard/core/types";
import { NUMBERS, TARGET, widgetComponents } from "../declarations";
import type { Options } from "../declarations";
import { fieldProblem, optionProblem, WidgetProblem } from "../options";
import type { ViewRecord } from "../record_hook";

export class GaugeField extends Component<{ record: ViewRecord; name: string; options: Options }> {
    static template = "web_owlboard.GaugeField";
    static components = { WidgetProblem };
    static props = ["record", "name", "options", "*"];

    readonly arc = arc;

    get problem(): string {
        const { record, name, options } = this.props;
        const { target } = options;
        const misplaced = fieldProblem(record, name, NUMBERS);
        if (misplaced) {
            return misplaced;
        }
        if (typeof target === "number" && target <= 0) {
            return _t("The option “target” must be above 0, which %s is not.", target);
        }
        if (typeof target === "string" && !NUMBERS.includes(record.fields[target]?.type ?? "")) {
            return _t(
                "The option “target” takes a number or a numeric field that you may read, which “%s” is not.",
                target,
            );
        }
        return optionProblem(
            options,
            [{ ...TARGET, type: typeof target === "number" ? "number" : "field" }],
            ["target"],
        );
    }

    private format(value: number): string {
        const { record, name } = this.props;
        const { type, currency_field = "currency_id" } = record.fields[name] ?? { type: "float" };
        const currency =
            type === "monetary" && (record.data[currency_field] as { id: number } | false);
        return formatValue(value, {
            measure: { type, digits: null },
            currency_id: currency && currency.id,
        } as Unit);
    }

    get reading() {
        const { record, name, options } = this.props;
        const value = Number(record.data[name]);
        const target = Number(
            typeof options.target === "string" ? record.data[options.target] : options.target,
        );
        const reached = target > 0 ? attainment(value, target) : null;
        const text = reached
            ? _t("%(value)s of %(target)s", {
                  value: this.format(value),
                  target: this.format(target),
              })
            : this.format(value);
        return {
            reached,
            text,
            note: reached ? `${reached.text} · ${reached.verdict}` : _t("No target"),
        };
    }
}

widgetComponents.add("GaugeField", GaugeField);
