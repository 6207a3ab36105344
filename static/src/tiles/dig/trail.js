// Generated from src/tiles/dig/trail.ts by build.mjs. Do not edit.
import { _t } from "@web/core/l10n/translation";
import { deepEqual } from "@web/core/utils/objects";
import { splitTile } from "@web_owlboard/tiles/dig/splits";
export function isSameTile(one, other) {
  return deepEqual(
    [one.kind, one.query, one.options],
    [other?.kind, other?.query, other?.options]
  );
}
export function within(scope, groups) {
  const added = groups.flatMap(({ filters }) => filters);
  return added.length ? { ...scope, filters: [...scope.filters ?? [], ...added] } : scope;
}
const pathLabel = (groups) => groups.map(({ label }) => label).join(" / ");
export function tileAtEnd(steps) {
  const last = steps.at(-1);
  const group = pathLabel(steps.map((step) => step.group));
  const name = last && _t("%(tile)s: %(group)s", { tile: last.whole.name, group });
  return last && { ...splitTile(last.whole, last.split), name: String(name) };
}
export function picksAlong(groups) {
  const picks = groups.flatMap((group) => group.picks ?? []);
  return groups.every((group) => group.picks) ? [...new Map(picks.map((item) => ["".concat(item.model, ",").concat(item.field), item])).values()] : void 0;
}
const leftForRecords = /* @__PURE__ */ new Map();
export function leaveTrail(tile, steps) {
  if (tile.id && steps.length) {
    leftForRecords.set(tile.id, { tile, steps });
  }
}
export function resumeTrail(tile) {
  const left = leftForRecords.get(tile.id);
  leftForRecords.delete(tile.id);
  return left && isSameTile(tile, left.tile) ? left.steps : [];
}
