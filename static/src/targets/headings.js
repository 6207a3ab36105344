// Generated from src/targets/headings.ts by build.mjs. Do not edit.
import { _t } from "@web/core/l10n/translation";
const plain = (text) => text.toLowerCase().replaceAll(".", "").trim();
function monthNamed(name) {
  const lists = [{}, { locale: "en" }].flatMap(
    (options) => ["short", "long"].map((length) => luxon.Info.months(length, options))
  );
  return Math.max(...lists.map((months) => months.map(plain).indexOf(name)));
}
export function readHeading(text) {
  const whole = plain(text);
  if (/^20\d\d$/.test(whole)) {
    return { step: "year", at: 0, year: Number(whole) };
  }
  const numbered = /^(?<year>20\d\d)[-/](?<month>0?[1-9]|1[0-2])(?:[-/]0?1)?$/.exec(whole) ?? /^(?<month>0?[1-9]|1[0-2])[-/](?<year>20\d\d)$/.exec(whole);
  if (numbered?.groups) {
    const { month: month2, year: year2 } = numbered.groups;
    return { step: "month", at: Number(month2) - 1, year: Number(year2) };
  }
  const [, name = "", digits] = /^(.+?)(?:[\s'’/-]+(?:20)?(\d\d))?$/.exec(whole) ?? [];
  const year = digits ? 2e3 + Number(digits) : void 0;
  const quarter = [1, 2, 3, 4].findIndex((it) => ["q".concat(it), plain(_t("Q%s", it))].includes(name));
  if (quarter >= 0) {
    return { step: "quarter", at: quarter, year };
  }
  const month = monthNamed(name);
  return month < 0 ? null : { step: "month", at: month, year };
}
