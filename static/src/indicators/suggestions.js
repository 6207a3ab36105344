// Generated from src/indicators/suggestions.ts by build.mjs. Do not edit.
import { _t } from "@web/core/l10n/translation";
import { bandsOf, USUAL_AGE } from "@web_owlboard/core/bands";
import { OWN_DATE } from "@web_owlboard/core/indicators";
import { meetsNeeds } from "@web_owlboard/tiles/needs";
import { tileKinds } from "@web_owlboard/tiles/registry";
const OF_SHARES = ["pie", "funnel", "stacked_bar", "area"];
const SERIES = 8;
export const isOverTime = (spec = "") => spec.startsWith("".concat(OWN_DATE, ":"));
export function ageOf({ dimensions }, spec) {
  const [name, step] = spec.split(":");
  const isDate = dimensions.some((it) => it.name === name && it.type.startsWith("date"));
  return isDate ? step ? bandsOf(spec) : USUAL_AGE : void 0;
}
export function stepLabel(step) {
  const labels = {
    day: _t("Day"),
    week: _t("Week"),
    month: _t("Month"),
    quarter: _t("Quarter"),
    year: _t("Year"),
    fiscal_quarter: _t("Fiscal quarter"),
    fiscal_year: _t("Fiscal year")
  };
  return labels[step];
}
function addsUp(offer, { groupby = [] }) {
  const overlaps = offer.dimensions.some(
    ({ name, adds_up }) => !adds_up && groupby.includes(name)
  );
  return offer.adds_up && !overlaps;
}
export function suits(name, offer, query) {
  const kind = tileKinds.get(name, void 0);
  const source = kind?.form?.source;
  if (!source || source.measure === "none" || !meetsNeeds(source, query, offer.dimensions)) {
    return false;
  }
  const splits = offer.dimensions.length + Number(offer.has_date);
  try {
    const { main } = kind.queries({ name, kind: name, query, options: {} }, {});
    const isMisleading = (OF_SHARES.includes(name) || source.needsSum) && !addsUp(offer, query);
    return Boolean(main && "tile" in main) && source.groupings.min <= splits && !isMisleading;
  } catch {
    return false;
  }
}
export function kindFor(offer, query) {
  const [first, second] = query.groupby ?? [];
  const isAmount = addsUp(offer, query) && !offer.is_balance;
  if (!first) {
    return "kpi";
  }
  if (ageOf(offer, first) && !query.order) {
    return second ? "table" : "bar";
  }
  if (!isOverTime(first) || query.order) {
    return second ? "table" : "leaderboard";
  }
  return !isAmount ? "line" : second ? "stacked_bar" : "bar";
}
export function withFewSeries(offer, query) {
  const [first, second] = query.groupby ?? [];
  return isOverTime(first) && second && offer.adds_up ? { limit: SERIES, ...query } : query;
}
export function splitLabel(offer, spec) {
  const [name, step = ""] = spec.split(":");
  return isOverTime(spec) ? stepLabel(step) : offer.dimensions.find((it) => it.name === name)?.label;
}
export function titleOf(offer, { query, options }) {
  const { groupby = [] } = query ?? {};
  const isAutomatic = "auto_interval" in options && groupby.some(isOverTime);
  const what = isAutomatic ? _t("%s over time", offer.name) : offer.name;
  const [first, second] = groupby.filter((spec) => !(isAutomatic && isOverTime(spec))).flatMap((spec) => splitLabel(offer, spec) ?? []);
  if (second) {
    return _t("%(what)s by %(first)s and %(second)s", { what, first, second });
  }
  return first ? _t("%(what)s by %(first)s", { what, first }) : what;
}
function isOfLayout(name, value) {
  const isPortable = Array.isArray(value) && value.every((it) => it.query || it.formula);
  return ["compare", "share", "pivot"].includes(name) || name === "measures" && isPortable;
}
export function inPlaceOf(before, offer) {
  const { groupby: asked = [], period, limit, order } = before.query ?? {};
  const groupby = asked.filter(
    (spec) => isOverTime(spec) ? offer.has_date : splitLabel(offer, spec)
  );
  const isSplitAlike = groupby.length === asked.length;
  const kept = {
    ...offer.has_date && { period },
    ...groupby.length && { groupby },
    ...isSplitAlike && { limit, order }
  };
  const entries = Object.entries({ indicator: offer.key, ...kept }).filter(
    ([, value]) => value !== void 0
  );
  const query = Object.fromEntries(entries);
  const kind = isSplitAlike && suits(before.kind, offer, query) ? before.kind : kindFor(offer, query);
  const isAutomatic = groupby.some(isOverTime) && "auto_interval" in before.options;
  const layout = Object.entries(before.options).filter(
    ([name, value]) => kind === before.kind && isOfLayout(name, value)
  );
  const options = { ...Object.fromEntries(layout), ...isAutomatic && { auto_interval: true } };
  const tile = { name: "", kind, query, options };
  return { ...tile, name: titleOf(offer, tile) };
}
