// Generated from src/boards/filters/choices.ts by build.mjs. Do not edit.
const MAX_CHOICES = 30;
export const keyOf = ({ model, field, tileId }) => [model, field, tileId].join();
export function choicesToText(choices) {
  const items = choices.map(
    ({ model, field, values, tileId }) => tileId === void 0 ? [model, field, values] : [model, field, values, tileId]
  );
  return items.length ? JSON.stringify(items) : void 0;
}
export function choicesFromText(text = "[]") {
  let items;
  try {
    items = JSON.parse(text);
  } catch {
    return [];
  }
  const choices = /* @__PURE__ */ new Map();
  for (const item of Array.isArray(items) ? items.slice(0, MAX_CHOICES) : []) {
    const [model, field, values, source] = Array.isArray(item) ? item : [];
    if (typeof model === "string" && typeof field === "string" && Array.isArray(values)) {
      const tileId = typeof source === "number" ? source : void 0;
      const choice = { model, field, values, tileId };
      choices.set(keyOf(choice), choice);
    }
  }
  return [...choices.values()];
}
