import { describe, expect, test } from "@odoo/hoot";
import { afterGesture, withAdded } from "./arrange";
import type { Gesture } from "./arrange";
import type { DraftTile } from "./draft";
import { placed } from "./draft.test_helpers";

describe.current.tags("headless");

const TILES = [placed(1, 0, 0), placed(2, 3, 0, 6), placed(3, 0, 2, 8, 4)];
const plan = (tiles: DraftTile[]) =>
    tiles.map(({ id, x, y, w }) => `${id}:${x},${y},${w}`).join(" ");
const after = (key: string, ...gesture: Gesture) => plan(afterGesture(TILES, key, gesture));

test("a new tile takes the first gap that holds it", () => {
    expect(plan(withAdded(TILES, placed(4, 0, 0)))).toInclude("4:9,0,3");
    expect(plan(withAdded(TILES, placed(4, 0, 0, 5)))).toInclude("4:0,6,5");
});

test("a move swaps with a neighbour and stops at the edge", () => {
    expect(after("1", "across", 1)).toBe("2:0,0,6 1:6,0,3 3:0,2,8");
    expect(after("1", "across", -1)).toBe(plan(TILES));
    expect(after("3", "down", -1)).toBe("3:0,0,8 1:0,4,3 2:3,4,6");
});

test("a tile that grows pushes the others down", () => {
    expect(after("1", "width", 1)).toBe("1:0,0,4 2:3,2,6 3:0,4,8");
});

test("reordering a phone's column keeps every width", () => {
    expect(after("3", "order", -1)).toBe("1:0,0,3 3:0,2,8 2:0,6,6");
});
