import { useEffect } from "@odoo/owl";
import { clamp } from "@web/core/utils/numbers";
import type { PointElement } from "chart.js";

/** In pixels, from the top left corner of the tile. */
export interface Place {
    x: number;
    y: number;
}

const INDENT = 48;

function placeOf(target: Element): Place {
    const box = target.getBoundingClientRect();
    const isChart = target instanceof HTMLCanvasElement && "Chart" in window;
    const [active] = (isChart && Chart.getChart(target)?.getActiveElements()) || [];
    const { x, y } = (active?.element as PointElement | undefined)?.getCenterPoint?.(true) ?? {};
    return { x: box.left + (x ?? Math.min(box.width / 2, INDENT)), y: box.top + (y ?? box.height) };
}

/**
 * Tells where the user last acted within `root`: at the pointer, or else at the focused row or
 * point. A kind passes no event on, and Chart.js reports a click a frame later.
 */
export function useLastPlace(root: { el: HTMLElement | null }): () => Place {
    let last: Event | undefined;
    useEffect(
        (element) => {
            const note = (event: Event) => (last = event);
            const types = ["click", "keydown"];
            types.forEach((type) => element?.addEventListener(type, note, true));
            return () => types.forEach((type) => element?.removeEventListener(type, note, true));
        },
        () => [root.el],
    );
    return () => {
        const tile = root.el as HTMLElement;
        const { x, y } =
            last instanceof MouseEvent && last.detail
                ? { x: last.clientX, y: last.clientY }
                : placeOf((last?.target as Element | undefined) ?? tile);
        const { left, top, width, height } = tile.getBoundingClientRect();
        return { x: clamp(x - left, 0, width), y: clamp(y - top, 0, height) };
    };
}
