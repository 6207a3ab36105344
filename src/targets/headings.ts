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

function monthNamed(name: string): number {
    const lists = [{}, { locale: "en" }].flatMap((options) =>
        (["short", "long"] as const).map((length) => luxon.Info.months(length, options)),
    );
    return Math.max(...lists.map((months) => months.map(plain).indexOf(name)));
}

export function readHeading(text: string): Heading | null {
    const whole = plain(text);
    if (/^20\d\d$/.test(whole)) {
        return { step: "year", at: 0, year: Number(whole) };
    }
    const numbered =
        /^(?<year>20\d\d)[-/](?<month>0?[1-9]|1[0-2])(?:[-/]0?1)?$/.exec(whole) ??
        /^(?<month>0?[1-9]|1[0-2])[-/](?<year>20\d\d)$/.exec(whole);
    if (numbered?.groups) {
        const { month, year } = numbered.groups;
        return { step: "month", at: Number(month) - 1, year: Number(year) };
    }
    const [, name = "", digits] = /^(.+?)(?:[\s'’/-]+(?:20)?(\d\d))?$/.exec(whole) ?? [];
    const year = digits ? 2000 + Number(digits) : undefined;
    const quarter = [1, 2, 3, 4].findIndex((it) => [`q${it}`, plain(_t("Q%s", it))].includes(name));
    if (quarter >= 0) {
        return { step: "quarter", at: quarter, year };
    }
    const month = monthNamed(name);
    return month < 0 ? null : { step: "month", at: month, year };
}
