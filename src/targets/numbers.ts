/** Numbers as people write them, and as spreadsheets copy them. */
import { _t } from "@web/core/l10n/translation";

export interface Notation {
    decimalPoint: string;
    thousandsSep: string;
    /** How many decimals the figure is shown with. */
    digits: number;
    /** "5:30" is five and a half. */
    isTime?: boolean;
}

export type Reading = { value: number | null } | { error: string };

const SIGNS = /\p{Sc}|[%円元원]/gu;
// "CHF", "kr." or "zł" before or after it. "k" and "mio" multiply, and are no currency.
const WORD = String.raw`(?:(?!MIO|MRD)[A-Z]{3}|kr|Fr|zł|Kč|Ft|lei|Rp|Rs)\.?`;
const CODE = new RegExp(String.raw`^\s*${WORD}|${WORD}\s*$|^\s*[A-Z]{1,2}(?=\p{Sc})`, "gu");
const GAPS = /(?<=\d)[\s'’](?=\d{3}(?!\d))/g;
const GROUPED = /^[1-9]\d{0,2}(_\d{2,3})*_\d{3}$/;

/** In the digits and signs of ASCII, and without the dash that stands for no cents in "12,-". */
function inAscii(text: string): string {
    return text
        .replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize("NFKC"))
        .replace(/[\u0660-\u0669\u06f0-\u06f9]/g, (arabic) => String(arabic.charCodeAt(0) % 16))
        .replace(/\u066b(\d+)/, (_all, decimals: string) => `.${decimals}000`)
        .replace(/\u066c/g, " ")
        .replace(/\p{Cf}/gu, "")
        .replace(/(?<=\d[.,])[-–—]{1,2}(?!\d)/, "00");
}

export function readNumber(text: string, notation: Notation): Reading {
    const wrong = { error: _t("“%s” is not a number.", text.trim()) };
    if (/^\s*[-–—]?\s*$/.test(text)) {
        return { value: null };
    }
    const [, open, minus, rest = "", close] =
        /^(\(?)\s*([-−]?)\s*(.*?)\s*(\)?)$/.exec(
            inAscii(text).replace(CODE, "").replace(SIGNS, "").trim(),
        ) ?? [];
    const sign = minus || open ? -1 : 1;
    const time = notation.isTime && /^(\d+):([0-5]\d)$/.exec(rest);
    if (time) {
        return { value: sign * (Number(time[1]) + Number(time[2]) / 60) };
    }
    const digits = rest.replace(GAPS, "_");
    if (Boolean(open) !== Boolean(close) || !/^[\d_.,]*\d$/.test(digits)) {
        return wrong;
    }
    const point = decimalPointOf(digits, notation);
    if (point === undefined) {
        return {
            error: _t(
                "“%s” could be thousands or decimals. Write it without a separator.",
                text.trim(),
            ),
        };
    }
    const [whole = "", decimals = "0", ...more] = point ? digits.split(point) : [digits];
    const grouped = whole.replace(/[.,]/g, "_");
    const isSound =
        !more.length && /^\d+$/.test(decimals) && (/^\d*$/.test(grouped) || GROUPED.test(grouped));
    return isSound ? { value: sign * Number(`${grouped.replaceAll("_", "")}.${decimals}`) } : wrong;
}

/** Empty if it has none, and undefined if nobody can tell. */
function decimalPointOf(digits: string, notation: Notation): string | undefined {
    const marks = digits.match(/[.,]/g) ?? [];
    const last = marks.at(-1) ?? "";
    if (marks.length !== 1) {
        return new Set(marks).size > 1 ? last : "";
    }
    if (!/^[1-9]\d{0,2}[.,]\d{3}$/.test(digits)) {
        return last;
    }
    if (last === notation.thousandsSep) {
        return "";
    }
    return last === notation.decimalPoint && notation.digits >= 3 ? last : undefined;
}
