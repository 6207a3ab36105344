// Generated from src/boards/filters/resolve.ts by build.mjs. Do not edit.
import { _t } from "@web/core/l10n/translation";
import { periodFromText, periodLabel } from "@web_owlboard/core/periods";
import { PERIOD_FIELD } from "@web_owlboard/tiles/explore/picks";
import { plainQueries } from "@web_owlboard/tiles/reading";
import { kindNamed } from "@web_owlboard/tiles/registry";
function modelsOf({ tiles, models = [] }) {
  const queries = tiles.flatMap((tile) => {
    try {
      return Object.values(kindNamed(tile.kind).queries(tile, {})).flatMap(plainQueries);
    } catch {
      return [];
    }
  });
  return [.../* @__PURE__ */ new Set([...models, ...queries.flatMap(({ model }) => model ?? [])])];
}
export function subjectsOf(board) {
  return [modelsOf(board), ...board.indicators?.length ? [board.indicators] : []];
}
function periodFilter(choice) {
  const period = periodFromText(String(choice.values[0]));
  if (typeof period !== "object") {
    return [];
  }
  const text = periodLabel(period);
  const field = { label: _t("Date"), type: "date", relation: false, selection: [] };
  return { ...choice, ...field, labels: [text], text, domains: {}, period };
}
function fieldFilter(choice, resolved) {
  const labels = resolved.labels.map((label) => {
    const days = resolved.type.startsWith("date") && periodFromText(label);
    return days ? periodLabel(days) : label;
  });
  return { ...choice, ...resolved, labels, text: labels.join(", ") };
}
export async function resolveFilters(orm, board, choices) {
  const answers = choices.some(({ field }) => field !== PERIOD_FIELD) ? await orm.call("owlboard.board", "resolve_filters", [
    choices,
    ...subjectsOf(board)
  ]) : [];
  return choices.flatMap((choice, index) => {
    const answer = answers[index];
    if (choice.field === PERIOD_FIELD) {
      return periodFilter(choice);
    }
    return answer ? fieldFilter(choice, answer) : [];
  });
}
