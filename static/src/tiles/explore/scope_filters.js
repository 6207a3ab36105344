// Generated from src/tiles/explore/scope_filters.ts by build.mjs. Do not edit.
import { _t } from "@web/core/l10n/translation";
import { formatList } from "@web/core/l10n/utils";
export function domainText(domain) {
  return typeof domain === "string" ? domain.trim() || "[]" : JSON.stringify(domain || []);
}
export function filtered(query, filters = []) {
  const added = filters.flatMap(({ domains }) => {
    const domain = domains[query.model];
    return domain ? domainText(domain) : [];
  });
  const own = "(".concat(domainText(query.domain), "\n)");
  return added.length ? { ...query, domain: [...added, own].join(" + ") } : query;
}
export function plainQueries(queries) {
  return Object.values(queries).flatMap(
    (query) => "formula" in query ? Object.values(query.queries) : query
  );
}
export function hasReached({ domains, period }, query) {
  if (period) {
    return query.period === period;
  }
  const domain = domains[query.model];
  return Boolean(domain && domainText(query.domain).includes(domainText(domain)));
}
export function missedFilters(queries, filters = []) {
  const missed = filters.filter((filter) => !queries.every((query) => hasReached(filter, query)));
  const partly = missed.filter((filter) => queries.some((query) => hasReached(filter, query)));
  const wholly = missed.filter((filter) => !partly.includes(filter));
  const names = (list) => formatList([...new Set(list.map(({ label }) => label))]);
  return [
    wholly.length && _t("Not filtered by %s.", names(wholly)),
    partly.length && _t("Only partly filtered by %s.", names(partly))
  ].filter(Boolean).join(" ");
}
