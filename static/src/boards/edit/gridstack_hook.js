// Generated from src/boards/edit/gridstack_hook.ts by build.mjs. Do not edit.
import { useEffect, useRef } from "@odoo/owl";
import { localization } from "@web/core/l10n/localization";
import { COLUMNS, MAX_HEIGHT, settled } from "@web_owlboard/boards/edit/arrange";
const ROW = 56;
const GAP = 16;
function placesOf(nodes) {
  return new Map(nodes.map(({ id = "", x = 0, y = 0, w = 1, h = 1 }) => [id, { x, y, w, h }]));
}
export function useGridstack(refName, getTiles, onPlaced) {
  const ref = useRef(refName);
  let grid = null;
  let isSyncing = false;
  useEffect(
    (element) => {
      if (!element) {
        return void 0;
      }
      const options = {
        auto: false,
        column: COLUMNS,
        cellHeight: ROW + GAP,
        margin: GAP / 2,
        alwaysShowResizeHandle: true,
        animate: false,
        rtl: localization.direction === "rtl"
      };
      grid = GridStack.init(options, element);
      grid?.on("change", () => {
        if (grid && !isSyncing) {
          onPlaced(placesOf(grid.engine.nodes));
        }
      });
      return () => {
        grid?.destroy(false);
        grid = null;
      };
    },
    () => [ref.el]
  );
  useEffect(
    (element, tiles) => {
      if (!element || !grid) {
        return;
      }
      isSyncing = true;
      grid.batchUpdate();
      grid.removeAll(false, false);
      for (const { key, x, y, w, h } of settled(tiles)) {
        const item = element.querySelector('[data-key="'.concat(key, '"]'));
        if (item) {
          grid.makeWidget(item, { id: key, x, y, w, h, maxH: MAX_HEIGHT });
        }
      }
      grid.batchUpdate(false);
      isSyncing = false;
    },
    () => [ref.el, getTiles()]
  );
}
