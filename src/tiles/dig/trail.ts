/** The way from a tile down into its groups. It lives in the frame, and is never stored. */
import { _t } from "@web/core/l10n/translation";
import { deepEqual } from "@web/core/utils/objects";
import type { Picked } from "../explore/picks";
import type { Scope, Tile } from "../registry";
import type { Group } from "./groups";
import { splitTile } from "./splits";
import type { Split } from "./splits";

export interface Step {
    /** The tile at the top, without its rows. */
    whole: Tile;
    group: Group;
    split: Split;
    /** The place in `also` of the further figure that was clicked. */
    column?: number;
}

/** What a frame asks its figures for: its own tile and scope, or those at the end of the steps. */
export interface Subject {
    tile: Tile;
    scope: Scope;
    steps: Step[];
}

export function isSameTile(one: Tile, other?: Tile): boolean {
    return deepEqual(
        [one.kind, one.query, one.options],
        [other?.kind, other?.query, other?.options],
    );
}

export function within(scope: Scope, groups: Group[]): Scope {
    const added = groups.flatMap(({ filters }) => filters);
    return added.length ? { ...scope, filters: [...(scope.filters ?? []), ...added] } : scope;
}

const pathLabel = (groups: Group[]) => groups.map(({ label }) => label).join(" / ");

/** It has no id, so nobody can pin it or set an alert on it in the belief that it is the whole. */
export function tileAtEnd(steps: Step[]): Tile | undefined {
    const last = steps.at(-1);
    const group = pathLabel(steps.map((step) => step.group));
    const name = last && _t("%(tile)s: %(group)s", { tile: last.whole.name, group });
    return last && { ...splitTile(last.whole, last.split), name: String(name) };
}

/** What filters a board to the last of the groups. A week takes the place of its month. */
export function picksAlong(groups: Group[]): Picked[] | undefined {
    const picks = groups.flatMap((group) => group.picks ?? []);
    return groups.every((group) => group.picks)
        ? [...new Map(picks.map((item) => [`${item.model},${item.field}`, item])).values()]
        : undefined;
}

const leftForRecords = new Map<number | undefined, { tile: Tile; steps: Step[] }>();

/** So that whoever comes back from a list of records finds the split that they left. */
export function leaveTrail(tile: Tile, steps: Step[]) {
    if (tile.id && steps.length) {
        leftForRecords.set(tile.id, { tile, steps });
    }
}

export function resumeTrail(tile: Tile): Step[] {
    const left = leftForRecords.get(tile.id);
    leftForRecords.delete(tile.id);
    return left && isSameTile(tile, left.tile) ? left.steps : [];
}
