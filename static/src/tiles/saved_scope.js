// Generated from src/tiles/saved_scope.ts by build.mjs. Do not edit.
import { ALL_TIME } from "@web_owlboard/core/periods";
export function savedScope({ period = ALL_TIME, compare, filters = [] }) {
  const all = filters;
  return {
    period: all.flatMap((filter) => filter.period ?? []).at(-1) ?? period,
    ...compare && { compare },
    filters: all.filter((filter) => !filter.period).map(({ label, text, domains, groups, model, field, values, tileId }) => ({
      label: String(label),
      text,
      domains,
      ...groups && { groups },
      ...model && { choice: [model, field, values, ...tileId ? [tileId] : []] },
      ...tileId && { tile_id: tileId }
    }))
  };
}
export function isSameScope(one, other) {
  const essence = ({ period, filters }) => JSON.stringify([
    typeof period === "string" ? period : [period.from, period.to],
    filters.map(({ label, text }) => [label, text])
  ]);
  return essence(one) === essence(other);
}
