import { useEffect, useRef } from "@odoo/owl";
import { localization } from "@web/core/l10n/localization";
import type { GridStack as Grid, GridStackNode } from "gridstack";
import type { Position } from "../types";
import { COLUMNS, MAX_HEIGHT, settled } from "./arrange";
import type { DraftTile } from "./draft";

// A row and a gap of board_grid.scss, so that entering edit mode resizes nothing.
const ROW = 56;
const GAP = 16;

function placesOf(nodes: GridStackNode[]): Map<string, Position> {
    return new Map(nodes.map(({ id = "", x = 0, y = 0, w = 1, h = 1 }) => [id, { x, y, w, h }]));
}

/** Owl owns the elements and the draft owns the places: gridstack only drags and resizes. */
export function useGridstack(
    refName: string,
    getTiles: () => DraftTile[],
    onPlaced: (places: Map<string, Position>) => void,
) {
    const ref = useRef(refName);
    let grid: Grid | null = null;
    let isSyncing = false;

    useEffect(
        (element) => {
            if (!element) {
                return undefined;
            }
            const options = {
                auto: false,
                column: COLUMNS,
                cellHeight: ROW + GAP,
                margin: GAP / 2,
                alwaysShowResizeHandle: true,
                animate: false,
                rtl: localization.direction === "rtl",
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
        () => [ref.el] as const,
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
                const item = element.querySelector<HTMLElement>(`[data-key="${key}"]`);
                if (item) {
                    grid.makeWidget(item, { id: key, x, y, w, h, maxH: MAX_HEIGHT });
                }
            }
            grid.batchUpdate(false);
            isSyncing = false;
        },
        () => [ref.el, getTiles()] as const,
    );
}
