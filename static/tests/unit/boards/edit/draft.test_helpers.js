// Generated from src/boards/edit/draft.test_helpers.ts by build.mjs. Do not edit.
export function placed(id, x, y, w = 3, h = 2) {
  const query = { model: "res.partner" };
  return { id, key: String(id), name: "T".concat(id), kind: "kpi", query, options: {}, x, y, w, h };
}
export function draftOf(...tiles) {
  return { name: "Board", period: "today", compare: "previous_period", group_ids: [], tiles };
}
