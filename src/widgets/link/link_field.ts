import { Component } from "@odoo/owl";
import { _t } from "@web/core/l10n/translation";
import { useInputField } from "@web/views/fields/input_field_hook";
import { Link } from "@web_owlboard/navigation";
import type { Target } from "@web_owlboard/navigation";
import { resolve } from "@web_owlboard/navigation/targets";
import { LINK_OPTIONS, LINKABLE, widgetComponents } from "../declarations";
import type { Options } from "../declarations";
import { fieldProblem, optionProblem, WidgetProblem } from "../options";
import type { ViewRecord } from "../record_hook";

interface Props {
    record: ViewRecord;
    name: string;
    options: Options;
    readonly?: boolean;
    /** The attribute, which unlike the option is translated. */
    text?: string;
}

export class LinkField extends Component<Props> {
    static template = "web_owlboard.LinkField";
    static components = { Link, WidgetProblem };
    static props = ["record", "name", "options", "text?", "*"];

    setup() {
        useInputField({ getValue: () => String(this.value || "") } as never);
    }

    get value() {
        const { record, name } = this.props;
        return record.data[name] as string | number | { id: number; display_name: string } | false;
    }

    get isEditable(): boolean {
        return !this.props.readonly && this.props.record.fields[this.props.name]?.type === "char";
    }

    private targetOf(key: string | number): Target {
        const { record, name, options } = this.props;
        const { relation } = record.fields[name] as { relation?: string };
        if (options.route) {
            return {
                name: String(options.route),
                params: { [String(options.param ?? name)]: key },
            };
        }
        if (typeof key === "number") {
            return { resModel: relation ?? record.resModel, resId: key };
        }
        // As in Odoo's own URL widget, `example.com` is a site and not a relative path.
        return /^\s*([\w+.-]+:(?!\d+(\/|$))|[/#])/.test(key) ? key : `https://${key.trim()}`;
    }

    get link(): { problem?: string; text?: string; to?: Target } {
        const { value } = this;
        const { record, name: field, options, text = options.text } = this.props;
        const problem =
            fieldProblem(record, field, LINKABLE) || optionProblem(options, LINK_OPTIONS);
        if (problem || !value) {
            return { problem };
        }
        const [key, name] = typeof value === "object" ? [value.id, value.display_name] : [value];
        const to = this.targetOf(key);
        try {
            return { text: String(text ?? name ?? key), to: resolve(to).href && to };
        } catch (error) {
            return { problem: _t("The option “route” fails. %s", (error as Error).message) };
        }
    }
}

widgetComponents.add("LinkField", LinkField);
