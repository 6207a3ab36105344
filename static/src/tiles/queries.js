// Generated from src/tiles/queries.ts by build.mjs. Do not edit.
import { _t } from "@web/core/l10n/translation";
import { omit } from "@web/core/utils/objects";
import { joinDomains } from "@web_owlboard/core/domain_text";
import { ALL_TIME, intervalFor } from "@web_owlboard/core/periods";
import { TileError } from "@web_owlboard/tiles/registry";
export { asNumber, isAdditive } from "@web_owlboard/tiles/figures";
export function inScope(query, scope) {
  const picked = scope.filters?.findLast(({ period }) => period)?.period;
  return filtered(inPeriod(query, picked ?? scope.period), scope.filters);
}
function filtered(query, filters = []) {
  const added = filters.map(({ domains }) => domains[query.model ?? ""]).filter(Boolean);
  const within = filters.flatMap(({ groups }) => groups?.[query.model ?? ""] ?? []);
  return {
    ...query,
    ...added.length && { domain: joinDomains(...added, query.domain) },
    ...within.length && { within: [...query.within ?? [], ...within] }
  };
}
function inPeriod(query, period) {
  if (query.period || !query.date_field) {
    return query;
  }
  if (!period || period === ALL_TIME) {
    return omit(query, "compare");
  }
  return { ...query, period };
}
export function ownQuery(tile) {
  if (!tile.query) {
    throw new TileError(_t("This tile has no query yet."));
  }
  return tile.query;
}
export function totalOf(query) {
  return omit(query, "groupby", "limit", "order", "compare");
}
export function groupedQuery(tile, scope) {
  const query = omit(inScope(ownQuery(tile), scope), "compare");
  if (!query.groupby?.length) {
    throw new TileError(_t("This tile needs a field to group by."));
  }
  if (!tile.options.auto_interval) {
    return query;
  }
  const isDate = (spec) => spec.split(":")[0] === query.date_field;
  return {
    ...query,
    groupby: query.groupby.map((spec) => isDate(spec) ? overTime(query) : spec)
  };
}
export function overTime(query) {
  return "".concat(query.date_field, ":").concat(intervalFor(query.period));
}
