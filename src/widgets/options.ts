import { Component, xml } from "@odoo/owl";
import { _t } from "@web/core/l10n/translation";
import { formatList } from "@web/core/l10n/utils";
import { periodFromText, periodToText } from "@web_owlboard/core/periods";
import type { Period } from "@web_owlboard/core/types";
import type { OptionInfo, Options } from "./declarations";
import type { ViewRecord } from "./record_hook";

const TESTS: Record<OptionInfo["type"], (value: unknown) => boolean> = {
    field: (value) => typeof value === "string" || value === false,
    string: (value) => typeof value === "string",
    number: (value) => typeof value === "number",
    boolean: (value) => typeof value === "boolean",
    list: Array.isArray,
    domain: (value) => typeof value === "string" || Array.isArray(value),
    dict: (value) => value instanceof Object && !Array.isArray(value),
    any: () => true,
};

function wrongValue(name: string, value: unknown): string {
    return _t("The option “%(name)s” cannot be %(value)s.", { name, value: JSON.stringify(value) });
}

/** What is wrong with the options that a view gives, if anything. */
export function optionProblem(
    options: Options,
    known: OptionInfo[],
    required: string[] = [],
): string {
    for (const [name, value] of Object.entries(options)) {
        const info = known.find((item) => item.name === name);
        if (!info) {
            const names = known.map((item) => item.name).join(", ");
            return names
                ? _t("Unknown option “%(name)s”. There are: %(names)s.", { name, names })
                : _t("Unknown option “%s”. This widget has none.", name);
        }
        if (!TESTS[info.type](value)) {
            return wrongValue(name, value);
        }
    }
    const missing = required.find((name) => !options[name]);
    return missing ? _t("The option “%s” is missing.", missing) : "";
}

/** Odoo only logs a widget that is on a field of the wrong type, and draws it all the same. */
export function fieldProblem(record: ViewRecord, name: string, types: string[]): string {
    const type = record.fields[name]?.type ?? "";
    return types.includes(type)
        ? ""
        : _t("This widget needs a field of type %(types)s, but “%(name)s” is of type %(type)s.", {
              types: formatList(types, { style: "or" }),
              name,
              type,
          });
}

export function periodProblem({ period }: Options): string {
    const isSound =
        period === undefined || (period && periodFromText(periodToText(period as Period)));
    return isSound ? "" : wrongValue("period", period);
}

/** Stands where a widget cannot show its figure. */
export class WidgetProblem extends Component<{ message: string }> {
    static template = xml`
        <span class="o_owlboard_widget_problem d-inline-block mw-100 small text-danger align-bottom" tabindex="0"
              t-att-aria-label="this.props.message" t-att-data-tooltip="this.props.message">
            <i class="fa fa-exclamation-circle me-1" aria-hidden="true"/><t t-out="this.props.message"/>
        </span>`;
    static props = { message: [String, Object] };
}
