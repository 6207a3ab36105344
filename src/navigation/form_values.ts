// From what a user types in their own format to what the server takes.
import { parseDate, serializeDate } from "@web/core/l10n/dates";
import { localization } from "@web/core/l10n/localization";
import { parseFloat } from "@web/views/fields/parsers";

/**
 * Odoo's parser drops a thousands separator wherever it stands, and so reads `1,5` in English and
 * `1.5` in Spanish as 15. It only gets text whose separators are in their places.
 */
export function readNumber(text: string, isWhole: boolean): number {
    const { decimalPoint, thousandsSep } = localization;
    const gap = `[\\s${thousandsSep || ""}]`;
    const fraction = isWhole ? "" : `([${decimalPoint}]\\d*)?`;
    const local = RegExp(`^[-+]?(\\d*|[1-9]\\d?\\d?(${gap}\\d{2,3})*${gap}\\d{3})${fraction}$`);
    try {
        // Otherwise it may be written as programs and `<input type="number">` write it.
        return local.test(text) ? parseFloat(text) : isWhole ? NaN : Number(text);
    } catch {
        return NaN;
    }
}

/** As the server writes it, or empty if the text is no date. */
export function readDate(text: string): string {
    try {
        // Odoo's parser would try the digits of such a date in the user's order first.
        const format = /^\d{4}-\d\d-\d\d$/.test(text) ? "yyyy-MM-dd" : undefined;
        return serializeDate(parseDate(text, { format }));
    } catch {
        return "";
    }
}
