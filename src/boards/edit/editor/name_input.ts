import { Component, xml } from "@odoo/owl";
import { useIdleValue } from "./idle_value_hook";

/** A name is handed over when it is finished, since its first letters may be another's name. */
export class NameInput extends Component<{ value: string; update(input: HTMLInputElement): void }> {
    static template = xml`
        <input type="text" class="o_input font-monospace" t-ref="input" t-on-change="(event) => this.props.update(event.target)"/>`;
    static props = { value: String, update: Function };

    setup() {
        useIdleValue(() => this.props.value);
    }
}
