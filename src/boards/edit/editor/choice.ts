import { Component, xml } from "@odoo/owl";
import { _t } from "@web/core/l10n/translation";

export type Choices = [value: string, label: string][];

interface Props {
    choices: Choices;
    value: string;
    update: (value: string) => void;
    label?: string;
}

/** A short list to choose from. A stored value that is no longer offered shows as such. */
export class Choice extends Component<Props> {
    static template = xml`
        <select class="o_input" t-att-aria-label="this.props.label" t-on-change="(event) => this.props.update(event.target.value)">
            <option t-foreach="this.choices" t-as="choice" t-key="choice[0]" t-att-value="choice[0]"
                    t-att-selected="choice[0] === this.props.value" t-out="choice[1]"/>
        </select>`;
    static props = {
        choices: Array,
        value: String,
        update: Function,
        label: { type: String, optional: true },
    };

    get choices(): Choices {
        const { choices, value } = this.props;
        return choices.some(([offered]) => offered === value)
            ? choices
            : [[value, unavailable(value)], ...choices];
    }
}

export function unavailable(name: string): string {
    return _t("%s (no longer available)", name);
}
