import { Component, useState } from "@odoo/owl";
import { DateTimeInput } from "@web/core/datetime/datetime_input";
import { Dialog } from "@web/core/dialog/dialog";
import { deserializeDate, serializeDate, today } from "@web/core/l10n/dates";
import type { DateRange } from "@web_owlboard/core/types";
import type { DateTime } from "luxon";

interface Props {
    range?: DateRange;
    onApply: (range: DateRange) => void;
    close: () => void;
}

export class RangeDialog extends Component<Props> {
    static template = "web_owlboard.RangeDialog";
    static components = { DateTimeInput, Dialog };
    static props = { range: { type: Object, optional: true }, onApply: Function, close: Function };

    /** An emptied input leaves an empty text. */
    declare range: DateRange;

    setup() {
        const thisMonth = {
            from: serializeDate(today().startOf("month")),
            to: serializeDate(today()),
        };
        this.range = useState({ ...(this.props.range ?? thisMonth) });
    }

    day(end: keyof DateRange) {
        return this.range[end] ? deserializeDate(this.range[end]) : false;
    }

    setDay(end: keyof DateRange, day: DateTime | false | null) {
        this.range[end] = day ? serializeDate(day) : "";
    }

    get isBackwards(): boolean {
        return Boolean(this.range.to) && this.range.from > this.range.to;
    }

    apply() {
        this.props.onApply({ ...this.range });
        this.props.close();
    }
}
