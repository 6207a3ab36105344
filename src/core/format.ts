import { formatCurrency } from "@web/core/currency";
import {
    deserializeDate,
    deserializeDateTime,
    formatDate,
    formatDateTime,
} from "@web/core/l10n/dates";
import { localization } from "@web/core/l10n/localization";
import { formatFloat, humanNumber } from "@web/core/utils/numbers";
import { formatPercentage } from "@web/views/fields/formatters";
import type { Unit, Value } from "./types";

const NO_VALUE = "—";
/** From here on the digits no longer fit a small tile. */
const LONG = 10_000_000;

export function isRatio(unit: Unit): boolean {
    return unit.isRatio ?? unit.measure.unit === "ratio";
}

export function formatValue(value: Value, unit: Unit): string {
    const { measure, currency_id } = unit;
    if (value === null) {
        return NO_VALUE;
    }
    if (typeof value === "string") {
        return measure.type === "date"
            ? formatDate(deserializeDate(value))
            : formatDateTime(deserializeDateTime(value));
    }
    if (isRatio(unit)) {
        return formatRatio(value, 1);
    }
    if (currency_id) {
        return formatCurrency(value, currency_id);
    }
    // A count is whole, but its target need not be.
    const whole = measure.type === "integer" && Number.isInteger(value);
    return formatFloat(value, { digits: [16, whole ? 0 : (measure.digits ?? 2)] });
}

/** As on an axis: "$ 1.5k". */
export function formatShort(value: number, unit: Unit): string {
    const thousands = Math.max(0, Math.floor(Math.log10(Math.abs(value) || 1) / 3));
    const scaled = Number((value / 1000 ** thousands).toFixed(2));
    const decimals = String(scaled).split(".")[1]?.length ?? 0;
    const options = { humanReadable: true, digits: [16, decimals] };
    return unit.currency_id
        ? formatCurrency(value, unit.currency_id, options)
        : humanNumber(value, { decimals, minDigits: 1 });
}

/** Every digit, unless there are too many. */
export function formatToFit(value: Value, unit: Unit): string {
    const isLong = typeof value === "number" && Math.abs(value) >= LONG && !isRatio(unit);
    return isLong ? formatShort(value, unit) : formatValue(value, unit);
}

export function formatRatio(ratio: number, decimals = 0): string {
    const { thousandsSep } = localization;
    const options = { digits: [16, decimals], thousandsSep, noSymbol: false };
    return formatPercentage(ratio, options);
}
