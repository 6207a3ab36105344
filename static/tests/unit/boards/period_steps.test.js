// Generated from src/boards/period_steps.test.ts by build.mjs. Do not edit.
import { beforeEach, expect, test } from "@odoo/hoot";
import { allowTranslations, patchWithCleanup, serverState } from "@web/../tests/web_test_helpers";
import { localization } from "@web/core/l10n/localization";
import { session } from "@web/session";
import { isOffered } from "@web_owlboard/core/calendar";
import { periodFromText, periodLabel, periodToText } from "@web_owlboard/core/periods";
import { stepped } from "@web_owlboard/boards/period_steps";
beforeEach(() => {
  allowTranslations();
  patchWithCleanup(localization, { weekStart: 1 });
});
function startYearsOn(month, day) {
  const owlboard_fiscal_starts = { [serverState.companies[0].id]: { month, day } };
  patchWithCleanup(session, { owlboard_fiscal_starts });
}
function walk(start, steps, today = "2026-12-24") {
  let text = start;
  for (let left = Math.abs(steps); left; left--) {
    const next = stepped(periodFromText(text), steps < 0 ? -1 : 1, today);
    text = periodToText(next ?? "");
  }
  return text;
}
const label = (text) => periodLabel(periodFromText(text));
test("whole units stay whole, and have their names", () => {
  expect(walk("this_month", -10)).toBe("2026-02-01..2026-02-28");
  expect(walk("last_week", -1)).toBe("2026-12-07..2026-12-13");
  expect(label(walk("last_month", -1))).toBe("October 2026");
  expect(label(walk("this_quarter", -1))).toBe("Q3 2026");
  expect(label(walk("next_year", 1))).toBe("2028");
  expect([-2, -1, 1].map((steps) => walk("today", steps))).toEqual([
    "2026-12-22..2026-12-22",
    "yesterday",
    "tomorrow"
  ]);
});
test("rolling periods and custom ranges move by their length", () => {
  expect(walk("last_7_days", -1)).toBe("2026-12-11..2026-12-17..last_7_days");
  expect(walk("next_7_days", 1)).toBe("2026-12-31..2027-01-06..next_7_days");
  expect(walk("last_12_months", -1, "2026-03-10")).toBe("2024-04-01..2025-03-31..last_12_months");
  expect(walk("2026-03-05..2026-03-14", -1)).toBe("2026-02-23..2026-03-04");
  expect(walk("2026-03-01..2026-04-30", -1)).toBe("2026-01-01..2026-02-28");
});
test("30 days that happen to be a month go on as 30 days", () => {
  expect(walk("last_30_days", -2, "2026-12-30")).toBe("2026-10-02..2026-10-31..last_30_days");
  expect(walk("2026-03-02..2026-03-31", 2)).toBe("2026-05-01..2026-05-30..last_30_days");
});
test("a period to date covers as much of each unit, even after a short one", () => {
  expect([-1, -2].map((steps) => walk("month_to_date", steps, "2026-03-30"))).toEqual([
    "2026-02-01..2026-02-28..month_to_date",
    "2026-01-01..2026-01-30..month_to_date"
  ]);
  expect(walk("year_to_date", -1, "2024-03-01")).toBe("2023-01-01..2023-03-01..year_to_date");
});
test("fiscal years and quarters are the company's", () => {
  expect(isOffered("this_fiscal_year")).toBe(false);
  startYearsOn(4, 6);
  expect(isOffered("this_fiscal_year")).toBe(true);
  expect(walk("this_fiscal_year", -1)).toBe("2025-04-06..2026-04-05..this_fiscal_year");
  expect(label(walk("this_fiscal_year", -1))).toBe("FY 2025/26");
  expect(label(walk("this_fiscal_quarter", -3))).toBe("Q4 FY 2025/26");
  startYearsOn(8, 31);
  expect(walk("this_fiscal_quarter", 1)).toBe("2027-02-28..2027-05-30..this_fiscal_quarter");
});
test("every way leads back to the named period", () => {
  const names = [
    ...["today", "last_7_days", "last_30_days", "last_365_days", "next_30_days"],
    ...["last_12_weeks", "last_12_months", "last_4_quarters", "last_5_years"],
    ...["week", "month", "quarter", "year", "fiscal_quarter", "fiscal_year"].flatMap((unit) => [
      "this_".concat(unit),
      "".concat(unit, "_to_date")
    ])
  ];
  for (const [month, day] of [
    [7, 1],
    [8, 31]
  ]) {
    startYearsOn(month, day);
    for (const today of ["2024-02-29", "2026-12-31", "2026-11-01"]) {
      for (const steps of [-5, 3]) {
        expect(names.map((it) => walk(walk(it, steps, today), -steps, today))).toEqual(
          names
        );
      }
    }
  }
  expect(walk(walk("last_7_days", -1), 1, "2026-12-25")).toBe("last_7_days");
});
test("all time has no step, and neither has the end of the calendar", () => {
  expect(walk("all_time", -1)).toBe("");
  expect(walk("1000-01-01..1000-01-31", -1)).toBe("");
  expect(walk("8999-01-01..8999-12-31", 1)).toBe("");
  expect(walk("last_999_years", -1)).toBe("");
});
