import { Component, xml } from "@odoo/owl";
import { useIdleValue } from "./idle_value_hook";

interface Props {
    value?: number;
    update: (value: number | undefined) => void;
    label?: string;
    placeholder?: string;
    /** Whole numbers from 1 only. */
    isCount?: boolean;
    /** 0.5 is typed as 50. */
    isRatio?: boolean;
}

export class NumberInput extends Component<Props> {
    static template = xml`
        <span class="d-flex align-items-baseline gap-1"><input type="number" class="o_input" t-ref="input" t-att-step="this.props.isCount ? 1 : 'any'" t-att-min="this.props.isCount ? 1 : false"
               t-att-aria-label="this.props.label" t-att-placeholder="this.props.placeholder" t-on-input="this.onInput"/>
            <t t-if="this.props.isRatio">%</t></span>`;
    static props = {
        value: { type: Number, optional: true },
        update: Function,
        label: { type: String, optional: true },
        placeholder: { type: String, optional: true },
        isCount: { type: Boolean, optional: true },
        isRatio: { type: Boolean, optional: true },
    };

    setup() {
        // Writing while the user types would drop a trailing decimal point.
        useIdleValue(() => String(this.scaled(this.props.value, 100) ?? ""));
    }

    onInput(event: Event) {
        const { valueAsNumber } = event.target as HTMLInputElement;
        this.props.update(
            Number.isFinite(valueAsNumber) ? this.scaled(valueAsNumber, 0.01) : undefined,
        );
    }

    private scaled(value: number | undefined, factor: number): number | undefined {
        return this.props.isRatio && value ? Number((value * factor).toPrecision(12)) : value;
    }
}
