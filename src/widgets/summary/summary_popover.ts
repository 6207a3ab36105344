import { Component, useState } from "@odoo/owl";
import { formatCurrency } from "@web/core/currency";
import {
    deserializeDate,
    deserializeDateTime,
    toLocaleDateString,
    toLocaleDateTimeString,
} from "@web/core/l10n/dates";
import { _t } from "@web/core/l10n/translation";
import { formatFloat } from "@web/core/utils/numbers";
import { formatValue } from "@web_owlboard/core/format";
import type { Unit } from "@web_owlboard/core/types";
import type { Fetched } from "../record_hook";
import type { Amount, Quantity, Summary } from "./summary_client";

export const linesText = (count: number): string =>
    count === 1 ? _t("1 line") : _t("%s lines", count);

export class SummaryPopover extends Component<{ fetched: Fetched<Summary>; close: () => void }> {
    static template = "web_owlboard.SummaryPopover";
    static props = { fetched: Object, close: Function };

    declare fetched: Fetched<Summary>;
    readonly linesText = linesText;

    setup() {
        this.fetched = useState(this.props.fetched);
    }

    quantityText({ value, unit }: Quantity): string {
        return `${formatFloat(value, { digits: [16, 4], trailingZeros: false })} ${unit}`.trim();
    }

    amountText({ value, currency_id }: Amount): string {
        return currency_id ? formatCurrency(value, currency_id) : formatFloat(value);
    }

    moreText({ count, lines }: Summary): string {
        return lines.length && count > lines.length ? _t("and %s more", count - lines.length) : "";
    }

    /** Those that are set. */
    fieldsOf({ fields }: Summary): [label: string, text: string][] {
        return fields
            .filter(({ type, value }) => type === "boolean" || (value !== false && value !== ""))
            .map((field) => [field.label, fieldText(field)]);
    }
}

/** Dates read as they do on the row or card beneath. */
function fieldText({ label, type, value, currency_id }: Summary["fields"][number]): string {
    switch (type) {
        case "boolean":
            return value ? _t("Yes") : _t("No");
        case "date":
            return toLocaleDateString(deserializeDate(String(value)));
        case "datetime":
            return toLocaleDateTimeString(deserializeDateTime(String(value)));
        default: {
            const unit = { measure: { type, label, digits: null }, currency_id } as Unit;
            return typeof value === "number" ? formatValue(value, unit) : String(value);
        }
    }
}
