import { Component, useEffect, useState, xml } from "@odoo/owl";
import { registry } from "@web/core/registry";
import { useService } from "@web/core/utils/hooks";
import { lazyComponent } from "./lazy_component";
import type { Pins } from "./pin_service";

export const PIN_BAR = "web_owlboard.PinBar";

/** Loads nothing for a user without pins, and never holds the navbar up. */
export class PinSystray extends Component {
    static template = xml`
        <t t-if="this.pins.tileIds.length and this.state.bar" t-component="this.state.bar"/>`;
    static props = {};

    declare pins: Pins;
    declare state: { bar: unknown };

    setup() {
        this.pins = useState(useService("owlboard_pins"));
        this.state = useState({ bar: null });
        useEffect(
            (hasPins) => {
                if (hasPins) {
                    void lazyComponent(PIN_BAR).then((bar) => (this.state.bar = bar));
                }
            },
            () => [this.pins.tileIds.length > 0],
        );
    }
}

registry
    .category("systray")
    .add("web_owlboard.pins", { Component: PinSystray as typeof Component }, { sequence: 40 });
