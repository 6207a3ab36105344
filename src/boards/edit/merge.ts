import { DELIBERATE, differ, newKey, SETTINGS, TILE_PARTS, valuesOf, withKey } from "./draft";
import type { Draft, DraftTile } from "./draft";

export type Side = "mine" | "theirs" | "both";

export type Conflict =
    | { id: (typeof SETTINGS)[number] | "layout"; about: "board" }
    /** A side without a tile has removed it. */
    | { id: string; about: "name" | "content" | "removal"; mine?: DraftTile; theirs?: DraftTile };

/** Joins two people's edits of one base. A conflict without a choice is settled as "mine". */
export function merge(base: Draft, mine: Draft, theirs: Draft, choices: Record<string, Side> = {}) {
    const conflicts = new Map<string, Conflict>();
    const copies: DraftTile[] = [];

    function choose(conflict: Conflict): Side {
        conflicts.set(conflict.id, conflict);
        return choices[conflict.id] ?? "mine";
    }

    function sideOf<T>([old, my, their]: [T, T, T], names: readonly (keyof T)[], clash: Conflict) {
        if (!differ(old, my, names) || !differ(my, their, names)) {
            return "theirs";
        }
        return differ(old, their, names) ? choose(clash) : "mine";
    }

    function mergeTile(old: DraftTile): DraftTile | undefined {
        const [my, their] = [withKey(mine.tiles, old.key), withKey(theirs.tiles, old.key)];
        const about = (what: "name" | "content" | "removal"): Conflict => ({
            id: `${what}_${old.key}`,
            about: what,
            mine: my,
            theirs: their,
        });
        if (!my || !their) {
            const survivor = my ?? their;
            if (!survivor || !differ(old, survivor, DELIBERATE)) {
                return undefined;
            }
            return choose(about("removal")) === "mine" ? my && asNew(my) : their;
        }
        const merged = { ...their };
        for (const part of ["name", "content", "place"] as const) {
            // One move shifts many tiles, so all their places are a single question.
            const clash: Conflict =
                part === "place" ? { id: "layout", about: "board" } : about(part);
            const side = sideOf([old, my, their], TILE_PARTS[part], clash);
            if (side === "mine") {
                Object.assign(merged, valuesOf(my, TILE_PARTS[part]));
            } else if (side === "both") {
                copies.push(asNew(my));
            }
        }
        return merged;
    }

    const draft = { ...theirs };
    for (const id of SETTINGS) {
        if (sideOf([base, mine, theirs], [id], { id, about: "board" }) === "mine") {
            Object.assign(draft, valuesOf(mine, [id]));
        }
    }
    const kept = base.tiles.flatMap((tile) => mergeTile(tile) ?? []);
    const added = [...theirs.tiles, ...mine.tiles].filter((tile) => !withKey(base.tiles, tile.key));
    draft.tiles = [...kept, ...added, ...copies];
    if (conflicts.has("layout")) {
        // Half of each arrangement would be nobody's.
        const { tiles } = choices.layout === "theirs" ? theirs : mine;
        draft.tiles = draft.tiles.map((tile) => ({
            ...tile,
            ...valuesOf(withKey(tiles, tile.key) ?? tile, TILE_PARTS.place),
        }));
    }
    return { draft, conflicts: [...conflicts.values()] };
}

function asNew(tile: DraftTile): DraftTile {
    return { ...tile, id: undefined, key: newKey() };
}
