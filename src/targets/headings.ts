/** Which part of a year a spreadsheet's heading names: "Nov", "janv.-26", "2026-03", "Q1", "2026". */
import { _t } from "@web/core/l10n/translation";
import type { Step } from "./target_grid";

export interface Heading {
    step: Step;
    /** From 0. */
    at: number;
    year?: number;
}

const plain = (text: string) => text.toLowerCase().replaceAll(".", "").trim();

// A spreadsheet need not be in the language of whoever pastes it.
const LANGUAGES = "en de fr es it pt nl da sv nb fi pl cs ro hu tr id ru uk".split(" ");
const TOTALS = /^(totals?|totale|totaal|totalt|totaux|sum|summe|suma|somme|gesamt|gesamtsumme)$/;
const BESIDE_TOTAL = /^(grand|sub|team|company|year|annual|fy|g[eé]n[eé]ral|annuel|anual)$/;

/** Below 0 if it names none, or not the same one in all the languages that have the word. */
function monthNamed(name: string): number {
    const among = (locales: (string | undefined)[]) =>
        locales
            .flatMap((locale) =>
                (["short", "long"] as const).map((length) => luxon.Info.months(length, { locale })),
            )
            .map((months) => months.map(plain).indexOf(name))
            .filter((at) => at >= 0);
    const [own] = among([undefined]);
    const [first = -1, ...others] = own === undefined ? new Set(among(LANGUAGES)) : [own];
    return others.length ? -1 : first;
}

/** "Grand total" is one, whereas "Suma Reddy" and "Total Energies" are names. */
export function isTotal(text = ""): boolean {
    const words = text.toLowerCase().match(/\p{L}+/gu) ?? [];
    const rest = words.filter((word) => !BESIDE_TOTAL.test(word)).join(" ");
    return TOTALS.test(rest) || rest === _t("Total").toLowerCase();
}

export function readHeading(text: string): Heading | null {
    const whole = plain(text);
    if (/^20\d\d$/.test(whole)) {
        return { step: "year", at: 0, year: Number(whole) };
    }
    const numbered =
        /^(?<year>20\d\d)[-/](?<month>0?[1-9]|1[0-2])(?:[-/]0?1)?$/.exec(whole) ??
        /^(?<month>0?[1-9]|1[0-2])[-/](?<year>20\d\d)$/.exec(whole) ??
        /^(?:(?<year>20\d\d)[年년] ?)?(?<month>0?[1-9]|1[0-2])[月월]$/.exec(whole);
    if (numbered?.groups) {
        const { month, year } = numbered.groups;
        return { step: "month", at: Number(month) - 1, year: year ? Number(year) : undefined };
    }
    const [, name = "", digits] = /^(.+?)(?:[\s'’/-]+(?:20)?(\d\d))?$/.exec(whole) ?? [];
    const year = digits ? 2000 + Number(digits) : undefined;
    const quarter = [1, 2, 3, 4].findIndex((it) =>
        [`q${it}`, `t${it}`, plain(_t("Q%s", it))].includes(name),
    );
    if (quarter >= 0) {
        return { step: "quarter", at: quarter, year };
    }
    // Some languages shorten a month to its number, which here is a target.
    const month = /\p{L}/u.test(name) ? monthNamed(name) : -1;
    return month < 0 ? null : { step: "month", at: month, year };
}
