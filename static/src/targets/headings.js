// Generated from src/targets/headings.ts by build.mjs. Do not edit.
import { _t } from "@web/core/l10n/translation";
const plain = (text) => text.toLowerCase().replaceAll(".", "").trim();
const LANGUAGES = "en de fr es it pt nl da sv nb fi pl cs ro hu tr id ru uk".split(" ");
const TOTALS = /^(totals?|totale|totaal|totalt|totaux|sum|summe|suma|somme|gesamt|gesamtsumme)$/;
const BESIDE_TOTAL = /^(grand|sub|team|company|year|annual|fy|g[eé]n[eé]ral|annuel|anual)$/;
function monthNamed(name) {
  const among = (locales) => locales.flatMap(
    (locale) => ["short", "long"].map((length) => luxon.Info.months(length, { locale }))
  ).map((months) => months.map(plain).indexOf(name)).filter((at) => at >= 0);
  const [own] = among([void 0]);
  const [first = -1, ...others] = own === void 0 ? new Set(among(LANGUAGES)) : [own];
  return others.length ? -1 : first;
}
export function isTotal(text = "") {
  const words = text.toLowerCase().match(/\p{L}+/gu) ?? [];
  const rest = words.filter((word) => !BESIDE_TOTAL.test(word)).join(" ");
  return TOTALS.test(rest) || rest === _t("Total").toLowerCase();
}
export function readHeading(text) {
  const whole = plain(text);
  if (/^20\d\d$/.test(whole)) {
    return { step: "year", at: 0, year: Number(whole) };
  }
  const numbered = /^(?<year>20\d\d)[-/](?<month>0?[1-9]|1[0-2])(?:[-/]0?1)?$/.exec(whole) ?? /^(?<month>0?[1-9]|1[0-2])[-/](?<year>20\d\d)$/.exec(whole) ?? /^(?:(?<year>20\d\d)[年년] ?)?(?<month>0?[1-9]|1[0-2])[月월]$/.exec(whole);
  if (numbered?.groups) {
    const { month: month2, year: year2 } = numbered.groups;
    return { step: "month", at: Number(month2) - 1, year: year2 ? Number(year2) : void 0 };
  }
  const [, name = "", digits] = /^(.+?)(?:[\s'’/-]+(?:20)?(\d\d))?$/.exec(whole) ?? [];
  const year = digits ? 2e3 + Number(digits) : void 0;
  const quarter = [1, 2, 3, 4].findIndex(
    (it) => ["q".concat(it), "t".concat(it), plain(_t("Q%s", it))].includes(name)
  );
  if (quarter >= 0) {
    return { step: "quarter", at: quarter, year };
  }
  const month = /\p{L}/u.test(name) ? monthNamed(name) : -1;
  return month < 0 ? null : { step: "month", at: month, year };
}
