// Generated from src/tiles/reordering_hook.ts by build.mjs. Do not edit.
import { useChildSubEnv, useEnv } from "@odoo/owl";
import { isSameTile } from "@web_owlboard/tiles/dig/trail";
export function useReordering(shown, reload) {
  let chosen;
  const owlboardReorder = (order) => {
    chosen = { of: shown(), order };
    reload();
  };
  useChildSubEnv({ owlboardReorder });
  return (tile) => {
    chosen = isSameTile(tile, chosen?.of) ? chosen : void 0;
    return chosen ? { ...tile, query: { ...tile.query, order: chosen.order } } : tile;
  };
}
export function useReorder() {
  return useEnv().owlboardReorder;
}
