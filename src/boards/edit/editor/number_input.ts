import { Component, xml } from "@odoo/owl";
import { useIdleValue } from "./idle_value_hook";

interface Props {
    value?: number;
    update: (value: number | undefined) => void;
    label?: string;
    placeholder?: string;
    /** Whole numbers from 1 only. */
    isCount?: boolean;
}

export class NumberInput extends Component<Props> {
    static template = xml`
        <input type="number" class="o_input" t-ref="input" t-att-step="this.props.isCount ? 1 : 'any'" t-att-min="this.props.isCount ? 1 : false"
               t-att-aria-label="this.props.label" t-att-placeholder="this.props.placeholder" t-on-input="this.onInput"/>`;
    static props = {
        value: { type: Number, optional: true },
        update: Function,
        label: { type: String, optional: true },
        placeholder: { type: String, optional: true },
        isCount: { type: Boolean, optional: true },
    };

    setup() {
        // Writing while the user types would drop a trailing decimal point.
        useIdleValue(() => String(this.props.value ?? ""));
    }

    onInput(event: Event) {
        const { valueAsNumber } = event.target as HTMLInputElement;
        this.props.update(Number.isFinite(valueAsNumber) ? valueAsNumber : undefined);
    }
}
