// Generated from src/tiles/reading.ts by build.mjs. Do not edit.
import { domainText } from "@web_owlboard/core/domain_text";
import { kindNamed } from "@web_owlboard/tiles/registry";
export function tileQuery({ kind, query, options }, scope, figure) {
  const { period, compare, record } = scope;
  const filters = scope.filters?.map((it) => ({
    domains: it.domains,
    groups: it.groups,
    period: it.period
  }));
  return {
    tile: { kind, query, options },
    scope: { period, compare, filters: filters?.length ? filters : void 0, record },
    figure
  };
}
export function readOnServer(kind, ...more) {
  return (tile, scope) => Object.fromEntries(
    ["main", ...more].map((name) => [name, tileQuery({ ...tile, kind }, scope, name)])
  );
}
export function queriesOf(tile, scope) {
  const { record } = scope;
  return Object.fromEntries(
    Object.entries(kindNamed(tile.kind).queries(tile, scope)).map(([name, query]) => [
      name,
      record && !("tile" in query) ? { ...query, record } : query
    ])
  );
}
export function can(ability, tile, main) {
  return main?.tile?.kind === tile.kind && main.tile.abilities.includes(ability);
}
export function plainQueries(query) {
  if (!query || "tile" in query) {
    return [];
  }
  const own = "formula" in query ? Object.values(query.queries) : [query];
  const further = query.also?.flatMap((it) => typeof it === "string" ? [] : plainQueries(it));
  return [...own, ...further ?? []];
}
export function askedBy(tile, scope, figures) {
  const entries = Object.entries(figures).flatMap(([name, figure]) => {
    const asked = figure.asked ?? askedInBrowser(tile, scope, name, figure);
    return asked ? [[name, asked]] : [];
  });
  return Object.fromEntries(entries);
}
function askedInBrowser(tile, scope, name, figure) {
  const kind = kindNamed(tile.kind);
  const filters = scope.filters ?? [];
  const periods = filters.filter(({ period }) => period);
  const query = kind.queries(tile, { ...scope, filters: periods })[name];
  if (!query || "tile" in query) {
    return null;
  }
  return {
    query,
    filters: plainQueries(kind.queries(tile, scope)[name]).map(
      (sent) => filters.flatMap((filter, at) => hasReached(filter, sent) ? at : [])
    ),
    title: name === "main" ? "" : figure.measure.label
  };
}
function hasReached({ domains, groups, period }, sent) {
  if (period) {
    return sent.period === period;
  }
  const group = groups?.[sent.model ?? ""];
  if (group) {
    return Boolean(sent.within?.includes(group));
  }
  const domain = domains[sent.model ?? ""];
  return Boolean(domain && domainText(sent.domain).includes(domainText(domain)));
}
