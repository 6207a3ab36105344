// Generated from src/tiles/explore/scope_filters.ts by build.mjs. Do not edit.
import { _t } from "@web/core/l10n/translation";
import { formatList } from "@web/core/l10n/utils";
import { domainText, joinDomains } from "@web_owlboard/core/domain_text";
export function filtered(query, filters = []) {
  const added = filters.map(({ domains }) => domains[query.model]).filter(Boolean);
  return added.length ? { ...query, domain: joinDomains(...added, query.domain) } : query;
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
