import { Component, xml } from "@odoo/owl";
import { uniqueId } from "@web/core/utils/functions";
import type { Choices } from "./choice";

interface Props {
    choices: Choices;
    value: string;
    label: string;
    update: (value: string) => void;
}

/** A choice of one that takes one click. */
export class Chips extends Component<Props> {
    static template = xml`
        <div class="d-flex flex-wrap gap-1" role="radiogroup" t-att-aria-label="this.props.label">
            <label t-foreach="this.props.choices" t-as="choice" t-key="choice[0]" class="o_owlboard_chip" t-att-data-value="choice[0]">
                <input type="radio" class="visually-hidden" t-att-name="this.group" t-att-checked="choice[0] === this.props.value" t-on-change="() => this.props.update(choice[0])"/>
                <t t-out="choice[1]"/>
            </label>
        </div>`;
    static props = { choices: Array, value: String, label: String, update: Function };

    readonly group = uniqueId("o_owlboard_chips_");
}
