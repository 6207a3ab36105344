import { expect, test } from "@odoo/hoot";
import { allowTranslations } from "@web/../tests/web_test_helpers";
import { intervalFor, periodFromText, periodToText } from "@web_owlboard/core/periods";

test("a period survives the URL, and nonsense there is no period", () => {
    allowTranslations();
    for (const period of [
        "today",
        "last_45_days",
        "last_12_months",
        "next_7_days",
        { from: "2026-02-01", to: "2026-02-28" },
    ]) {
        expect(periodFromText(periodToText(period))).toEqual(period);
    }
    const nonsense = [
        "",
        "constructor",
        "last_0_days",
        "2026-02-30..2026-03-01",
        "2026-03-02..2026-03-01",
    ];
    expect(nonsense.filter((text) => periodFromText(text))).toEqual([]);
});

test("longer periods are drawn in longer steps", () => {
    const periods = ["today", "this_month", "last_90_days", "fiscal_year_to_date", undefined];
    expect(periods.map(intervalFor)).toEqual(["day", "day", "week", "month", "month"]);
    expect(intervalFor({ from: "2000-01-01", to: "2026-01-01" })).toBe("year");
});
