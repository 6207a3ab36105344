// Generated from src/boards/layout.test.ts by build.mjs. Do not edit.
import { expect, test } from "@odoo/hoot";
import { settle } from "@web_owlboard/boards/layout";
test("tiles neither overlap nor float, and come in reading order", () => {
  const tiles = [
    { name: "floating", x: 6, y: 40, w: 6, h: 2 },
    { name: "first", x: 0, y: 0, w: 6, h: 3 },
    { name: "overlapping", x: 0, y: 0, w: 3, h: 2 }
  ];
  const rows = settle(tiles).map(({ tile, y }) => "".concat(tile.name, " ").concat(y));
  expect(rows).toEqual(["first 0", "floating 0", "overlapping 3"]);
});
