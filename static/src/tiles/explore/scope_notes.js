// Generated from src/tiles/explore/scope_notes.ts by build.mjs. Do not edit.
import { _t } from "@web/core/l10n/translation";
import { user } from "@web/core/user";
import { daysOf, periodLabel, rangeLabel, withToday } from "@web_owlboard/core/periods";
import { plainQueries } from "@web_owlboard/tiles/reading";
import { missedFilters } from "@web_owlboard/tiles/explore/missed_filters";
import { PERIOD_FIELD } from "@web_owlboard/tiles/explore/picks";
export function companyNames() {
  const companies = user.activeCompanies;
  return companies.map(({ name }) => name).join(", ");
}
export function filterText({
  label: name,
  text: value
}) {
  return _t("%(name)s: %(value)s", { name, value });
}
export function periodNote(figure, filters = []) {
  const { period, today, asked, is_balance } = figure;
  if (period && is_balance) {
    return daysOf(figure);
  }
  const [query] = plainQueries(asked?.query);
  if (!period) {
    return query?.date_field ? _t("All time") : _t("As of now");
  }
  const days = withToday(rangeLabel(period, { withYear: true }), { period, today });
  const groups = filters.flatMap((filter) => Object.values(filter.groups ?? {}));
  const isCut = groups.some(({ groupby }) => groupby.startsWith(PERIOD_FIELD));
  return typeof query?.period === "string" && !isCut ? "".concat(periodLabel(query.period), " (").concat(days, ")") : days;
}
export function filterNotes({ asked, record }, filters = []) {
  const reached = filters.filter((it, at) => !it.period && asked?.filters?.flat().includes(at));
  const tie = record ? [{ label: record.label, text: record.name }] : [];
  return [
    ...[...tie, ...reached].map(filterText),
    asked ? missedFilters([asked], filters) : ""
  ].filter(Boolean);
}
export function scopeNotes(figure, filters = []) {
  return [
    periodNote(figure, filters),
    ...filterNotes(figure, filters),
    companyNames(),
    figure.is_limited ? _t("Only the records that %s may see", user.name) : ""
  ].filter(Boolean);
}
