import { useChildSubEnv, useEnv } from "@odoo/owl";
import { isSameTile } from "./dig/trail";
import type { Tile } from "./registry";

type Reorder = (order: string) => void;

/** For a frame: gives the tile to ask for, in the order that its viewer chose. None is stored. */
export function useReordering(shown: () => Tile, reload: () => void): (tile: Tile) => Tile {
    let chosen: { of: Tile; order: string } | undefined;
    const owlboardReorder: Reorder = (order) => {
        chosen = { of: shown(), order };
        reload();
    };
    useChildSubEnv({ owlboardReorder });
    return (tile) => {
        chosen = isSameTile(tile, chosen?.of) ? chosen : undefined;
        return chosen ? { ...tile, query: { ...tile.query, order: chosen.order } } : tile;
    };
}

/** For a kind's component: has its frame fetch the rows that lead in another order. */
export function useReorder(): Reorder | undefined {
    return (useEnv() as { owlboardReorder?: Reorder }).owlboardReorder;
}
