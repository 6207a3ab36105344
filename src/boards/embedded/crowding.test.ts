import { expect, test } from "@odoo/hoot";
import { uncrowded } from "@web_owlboard/boards/embedded/crowding";
import { settle } from "@web_owlboard/boards/layout";

const places = (tiles) => settle(uncrowded(tiles)).map(({ tile, y }) => [tile.x, y, tile.w]);
const rowOf = (count, w) =>
    Array.from({ length: count }, (_, at) => ({ x: at * w, y: 0, w, h: 2 }));

test("four figures become two rows of two, and push the chart down", () => {
    expect(places([...rowOf(4, 3), { x: 0, y: 2, w: 12, h: 4 }])).toEqual([
        [0, 0, 6],
        [6, 0, 6],
        [0, 2, 6],
        [6, 2, 6],
        [0, 4, 12],
    ]);
});

test("three figures stay in their row", () => {
    expect(uncrowded(rowOf(3, 4))).toEqual(rowOf(3, 4));
});
