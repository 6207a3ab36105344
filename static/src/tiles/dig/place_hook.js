// Generated from src/tiles/dig/place_hook.ts by build.mjs. Do not edit.
import { useEffect } from "@odoo/owl";
import { clamp } from "@web/core/utils/numbers";
const INDENT = 48;
function placeOf(target) {
  const box = target.getBoundingClientRect();
  const isChart = target instanceof HTMLCanvasElement && "Chart" in window;
  const [active] = isChart && Chart.getChart(target)?.getActiveElements() || [];
  const { x, y } = active?.element?.getCenterPoint?.(true) ?? {};
  return { x: box.left + (x ?? Math.min(box.width / 2, INDENT)), y: box.top + (y ?? box.height) };
}
export function useLastPlace(root) {
  let last;
  useEffect(
    (element) => {
      const note = (event) => last = event;
      const types = ["click", "keydown"];
      types.forEach((type) => element?.addEventListener(type, note, true));
      return () => types.forEach((type) => element?.removeEventListener(type, note, true));
    },
    () => [root.el]
  );
  return () => {
    const tile = root.el;
    const { x, y } = last instanceof MouseEvent && last.detail ? { x: last.clientX, y: last.clientY } : placeOf(last?.target ?? tile);
    const { left, top, width, height } = tile.getBoundingClientRect();
    return { x: clamp(x - left, 0, width), y: clamp(y - top, 0, height) };
  };
}
