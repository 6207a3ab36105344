// Generated from src/tiles/table/sorting.ts by build.mjs. Do not edit.
import { user } from "@web/core/user";
import { isSameTile } from "@web_owlboard/tiles/dig/trail";
const leftForRecords = /* @__PURE__ */ new Map();
export function leaveSort(tile, sort) {
  if (tile.id) {
    leftForRecords.set(tile.id, { tile, sort });
  }
}
export function resumeSort(tile) {
  const left = leftForRecords.get(tile.id);
  leftForRecords.delete(tile.id);
  return left && isSameTile(tile, left.tile) ? left.sort : null;
}
const rankOf = (cell) => cell?.rank ?? cell?.value ?? null;
export function sorted(table, sort) {
  const at = table.columns.findIndex(({ label }) => label === sort?.label);
  if (!sort || at < 0) {
    return table;
  }
  const names = new Intl.Collator(user.lang, { numeric: true });
  const groups = table.hasOthers ? table.rows.slice(0, -1) : table.rows;
  const ranked = groups.filter((row) => rankOf(row[at]) !== null).sort((one, other) => {
    const [a, b] = [rankOf(one[at]), rankOf(other[at])];
    const order = typeof a === "number" && typeof b === "number" ? a - b : names.compare("".concat(a), "".concat(b));
    return sort.descending ? -order : order;
  });
  return { ...table, rows: [.../* @__PURE__ */ new Set([...ranked, ...table.rows])] };
}
