import { deepEqual } from "@web/core/utils/objects";
import type { BoardComparison } from "@web_owlboard/core/types";
import type { Tile } from "@web_owlboard/tiles/registry";
import type { BoardTile, Position } from "../types";

/** The `key` tells tiles apart while new ones have no `id`. */
export interface DraftTile extends Tile, Position {
    key: string;
}

export interface Settings {
    name: string;
    period: string;
    compare: BoardComparison;
    group_ids: number[];
}

/** A board being edited. It is replaced, never changed, so that undo only has to keep it. */
export interface Draft extends Settings {
    tiles: DraftTile[];
}

export interface StoredBoard extends Settings {
    tiles: BoardTile[];
}

export const SETTINGS = ["name", "period", "compare", "group_ids"] as const;

/** The values of a part only make sense together, so they are saved and merged together. */
export const TILE_PARTS = {
    name: ["name"],
    content: ["kind", "query", "options"],
    place: ["x", "y", "w", "h"],
} as const;

export const TILE_FIELDS = Object.values(TILE_PARTS).flat();

/** What is worth a question if the other person removes the tile. Neighbours shift x and y. */
export const DELIBERATE = TILE_FIELDS.filter((name) => name !== "x" && name !== "y");

let lastKey = 0;

export function newKey(): string {
    return `new_${++lastKey}`;
}

export function toDraft(board: StoredBoard): Draft {
    return { ...board, tiles: board.tiles.map((tile) => ({ ...tile, key: String(tile.id) })) };
}

export function valuesOf<T, K extends keyof T>(source: T, names: readonly K[]): Pick<T, K> {
    return Object.fromEntries(names.map((name) => [name, source[name]])) as Pick<T, K>;
}

export function differ<T>(a: T, b: T, names: readonly (keyof T)[]): boolean {
    return !deepEqual(valuesOf(a, names), valuesOf(b, names));
}

export function withKey(tiles: DraftTile[], key: string): DraftTile | undefined {
    return tiles.find((tile) => tile.key === key);
}

interface Change {
    id?: number;
    before: object;
    after: object | null;
}

/** The arguments of `save_edits`. Without a base, the board is new. */
export function changesBetween(base: Draft | null, draft: Draft): [Change, Change[]] {
    const settings = SETTINGS.filter((name) => !base || differ(base, draft, [name]));
    const stored = base?.tiles ?? [];
    const removed = stored
        .filter((tile) => !withKey(draft.tiles, tile.key))
        .map((tile) => ({ id: tile.id, before: valuesOf(tile, DELIBERATE), after: null }));
    const edited = draft.tiles.flatMap((tile): Change[] => {
        const old = withKey(stored, tile.key);
        if (!old) {
            return [{ before: {}, after: valuesOf(tile, TILE_FIELDS) }];
        }
        const names = Object.values(TILE_PARTS)
            .filter((part) => differ(old, tile, part))
            .flat();
        const change = { id: old.id, before: valuesOf(old, names), after: valuesOf(tile, names) };
        return names.length ? [change] : [];
    });
    return [
        { before: base ? valuesOf(base, settings) : {}, after: valuesOf(draft, settings) },
        [...removed, ...edited],
    ];
}

export function hasChanges(base: Draft, draft: Draft): boolean {
    return differ(base, draft, SETTINGS) || changesBetween(base, draft)[1].length > 0;
}
