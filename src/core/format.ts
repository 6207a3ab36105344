import { formatCurrency } from "@web/core/currency";
import {
    deserializeDate,
    deserializeDateTime,
    formatDate,
    formatDateTime,
} from "@web/core/l10n/dates";
import { localization } from "@web/core/l10n/localization";
import { _t } from "@web/core/l10n/translation";
import { formatFloat, humanNumber } from "@web/core/utils/numbers";
import { formatFloatTime, formatPercentage } from "@web/views/fields/formatters";
import type { Unit, Value } from "./types";

const NO_VALUE = "—";
/** From here on the digits no longer fit a small tile. */
const LONG = 10_000_000;

export function isRatio(unit: Unit): boolean {
    return unit.isRatio ?? unit.measure.unit === "ratio";
}

/** What turns a percentage's value into the number that people read. Else 0. */
export function percentScale(unit: Unit): number {
    return isRatio(unit) ? 100 : Number(unit.measure.unit === "percent");
}

/** Empty for any other unit. */
export function timeUnitName(unit: Unit["measure"]["unit"]): string {
    const names: Record<string, string> = {
        hours: _t("hours"),
        minutes: _t("minutes"),
        days: _t("days"),
    };
    return names[unit || ""] ?? "";
}

function formatTime(value: number, { measure: { unit } }: Unit): string {
    if (unit === "days") {
        const days = formatFloat(value, { digits: [16, 1], trailingZeros: false });
        return Math.abs(Number(value.toFixed(1))) === 1 ? _t("%s day", days) : _t("%s days", days);
    }
    const time = formatFloatTime(value, { noLeadingZeroHour: true });
    return unit === "minutes" ? _t("%s min", time) : time;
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
    if (percentScale(unit)) {
        return formatRatio((value * percentScale(unit)) / 100, 1);
    }
    if (measure.unit && measure.unit !== "ratio") {
        return formatTime(value, unit);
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
    if (percentScale(unit) || (unit.measure.unit && Math.abs(value) < LONG)) {
        return formatValue(value, unit);
    }
    const thousands = Math.max(0, Math.floor(Math.log10(Math.abs(value) || 1) / 3));
    const scaled = Number((value / 1000 ** thousands).toFixed(2));
    const decimals = String(scaled).split(".")[1]?.length ?? 0;
    const options = { humanReadable: true, digits: [16, decimals] };
    return unit.currency_id
        ? formatCurrency(value, unit.currency_id, options)
        : humanNumber(value, { decimals, minDigits: 1 });
}

/** Every digit, unless it has too many or one of the values beside it does. */
export function formatToFit(value: Value, unit: Unit, beside: (Value | undefined)[] = []): string {
    const isLong = [value, ...beside].some((it) => typeof it === "number" && Math.abs(it) >= LONG);
    return isLong && typeof value === "number"
        ? formatShort(value, unit)
        : formatValue(value, unit);
}

/** The measure's label, with how it is taken unless that is a sum. */
export function measureTitle(spec: string | undefined, { measure: { label } }: Unit): string {
    const titles: Record<string, string> = {
        avg: _t("%s (average)", label),
        min: _t("%s (lowest)", label),
        max: _t("%s (highest)", label),
        count_distinct: _t("%s (distinct values)", label),
        stddev: _t("%s (standard deviation)", label),
        stddev_pop: _t("%s (standard deviation)", label),
        variance: _t("%s (variance)", label),
        var_pop: _t("%s (variance)", label),
    };
    return titles[spec?.split(":")[1] ?? ""] ?? label;
}

export function formatRatio(ratio: number, decimals = 0): string {
    const { thousandsSep } = localization;
    const options = { digits: [16, decimals], thousandsSep, noSymbol: false };
    return formatPercentage(ratio, options);
}

/** A share too small to show is not none. */
export function formatShare(ratio: number, decimals = 0): string {
    const least = 0.01 / 10 ** decimals;
    return ratio > 0 && ratio < least
        ? `< ${formatRatio(least, decimals)}`
        : formatRatio(ratio, decimals);
}
