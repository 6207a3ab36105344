import { Component, useState, xml } from "@odoo/owl";
import { _t } from "@web/core/l10n/translation";
import { bandsText } from "@web_owlboard/core/bands";
import type { Bands } from "@web_owlboard/core/bands";
import { NumberInput } from "./number_input";

const MOST = 12;

interface Props {
    bands: Bands;
    update: (step: string) => void;
}

/** Where one band ends and the next begins. The boxes keep their places while the user types. */
export class BoundsInput extends Component<Props> {
    static template = xml`
        <div class="o_owlboard_question o_owlboard_ask_bounds" role="group" t-att-aria-label="this.title">
            <span t-out="this.title"/>
            <div class="o_owlboard_bounds">
                <NumberInput t-foreach="this.boxes" t-as="bound" t-key="bound_index" value="bound" isCount="this.props.bands.kind === 'age'"
                             label="this.title" placeholder="'+'" update="(value) => this.set(bound_index, value)"/>
            </div>
        </div>`;
    static components = { NumberInput };
    static props = { bands: Object, update: Function };

    declare typed: (number | undefined)[];

    setup() {
        this.typed = useState([...this.props.bands.bounds]);
    }

    get title(): string {
        return String(this.props.bands.kind === "age" ? _t("Cut at days") : _t("Cut at"));
    }

    get boxes(): (number | undefined)[] {
        const hasRoom = this.typed.length < MOST && this.typed.at(-1) !== undefined;
        return hasRoom ? [...this.typed, undefined] : this.typed;
    }

    set(index: number, value: number | undefined) {
        this.typed[index] = value;
        const { kind } = this.props.bands;
        const bounds = this.typed.flatMap((bound) => bound ?? []);
        if (bounds.length) {
            this.props.update(bandsText({ kind, bounds }));
        }
    }
}
