// Generated from src/tiles/dig/dig.test.ts by build.mjs. Do not edit.
var __freeze = Object.freeze;
var __defProp = Object.defineProperty;
var __template = (cooked, raw) => __freeze(__defProp(cooked, "raw", { value: __freeze(raw || cooked.slice()) }));
var _a;
import { expect, test } from "@odoo/hoot";
import { press, queryAllTexts, queryOne } from "@odoo/hoot-dom";
import { Component, reactive, useState, xml } from "@odoo/owl";
import { contains, makeMockEnv, mountWithCleanup } from "@web/../tests/web_test_helpers";
import {
  answersDrawn,
  defineTileEnvironment,
  figure,
  level,
  mockEngine,
  row,
  tile,
  watchDrillDowns
} from "@web_owlboard/../tests/unit/tiles/tile.test_helpers";
import { TileFrame } from "@web_owlboard/tiles/tile_frame";
import { groupAt } from "@web_owlboard/tiles/dig/groups";
import { splitTile, timeSplits } from "@web_owlboard/tiles/dig/splits";
import { stepFrom } from "@web_owlboard/tiles/dig/next_step";
import { wholeOf } from "@web_owlboard/tiles/dig/whole";
defineTileEnvironment();
const SPLITS = ["City", "Team", "Country", "Tag", "Language", "Title"].map((label) => ({
  groupby: label.toLowerCase(),
  label,
  cut: "groups",
  likely: true
}));
const RANKING = tile("leaderboard", { groupby: ["name"], date_field: "day", limit: 2 });
class Screen extends Component {
  static components = { TileFrame };
  static props = ["given"];
  static template = xml(_a || (_a = __template(['<TileFrame t-props="{ ...this.given }"/>'])));
  setup() {
    this.given = useState(this.props.given);
  }
}
async function mount(more = {}) {
  const requests = mockEngine(({ groupby: [field] }) => {
    const rows = [row(["".concat(field, " 1")], 3), row(["".concat(field, " 2")], 2)];
    return figure(5, { rows, levels: [level({ field, label: field })] });
  }, SPLITS);
  const given = reactive({ tile: RANKING, scope: { period: "this_month" }, ...more });
  await mountWithCleanup(Screen, { props: { given } });
  await answersDrawn();
  return { requests, given };
}
async function choose(item) {
  await contains("li button").click();
  await answersDrawn();
  await contains(".o_owlboard_dig_menu .dropdown-item:contains(".concat(item, ")")).click();
  await answersDrawn();
}
const heldTo = ([{ scope }]) => (scope.filters ?? []).map(({ groups }) => groups["*"].key);
test("the menu is short, starts with the records, and gives the focus back", async () => {
  await mount({ onPick: () => {
  } });
  queryOne("li:first button").focus();
  await press("Enter");
  await answersDrawn();
  expect(queryAllTexts(".o_owlboard_dig_menu .dropdown-item")).toEqual([
    ...["Its records", "Filter the board"],
    ...["Time", "City", "Team", "Country", "Something else…"]
  ]);
  expect(".o_owlboard_dig_records").toBeFocused();
  await press("Escape");
  await answersDrawn();
  expect("li:first button").toBeFocused();
});
test("a split goes deeper, follows the period, and leads back by key and by click", async () => {
  const { requests, given } = await mount();
  await choose("City");
  await choose("Team");
  expect(".o_owlboard_trail_here").toHaveText("city 1 by Team");
  expect(requests).toHaveLength(3);
  given.scope = { period: "last_year" };
  await answersDrawn();
  expect([requests[3][0].period, heldTo(requests[3])]).toEqual([
    "last_year",
    ["name 1", "city 1"]
  ]);
  expect(".o_owlboard_trail_back").toBeFocused();
  await press("Escape");
  await answersDrawn();
  expect(heldTo(requests[4])).toEqual(["name 1"]);
  await contains(".o_owlboard_crumb").click();
  await answersDrawn();
  expect(".o_owlboard_trail").toHaveCount(0);
  expect(queryAllTexts(".o_owlboard_row_label")).toEqual(["name 1", "name 2"]);
});
test("Escape closes the tile's menu, and leaves the split under it", async () => {
  await mount();
  await choose("City");
  await contains(".o_owlboard_tile_menu").click();
  expect(".o-dropdown--menu").toHaveCount(1);
  await press("Escape");
  await answersDrawn();
  expect(".o-dropdown--menu").toHaveCount(0);
  expect(".o_owlboard_trail").toHaveCount(1);
  expect(".o_owlboard_tile_menu").toBeFocused();
});
test("within a split, records and filters are of the whole trail", async () => {
  const [opened, picked] = [watchDrillDowns(), []];
  await mount({ onPick: (picks) => picked.push(picks.map(({ value }) => value)) });
  await choose("City");
  await choose("Filter the board");
  await choose("Its records");
  expect(picked).toEqual([["name 1", "city 1"]]);
  expect(opened).toEqual([["Tile: name 1: city 1", [["name", "=", "city 1"]]]]);
});
test("an edited tile leaves its split, and one without a menu has none", async () => {
  const opened = watchDrillDowns();
  const { given } = await mount();
  await choose("City");
  Object.assign(given, { tile: tile("leaderboard", { groupby: ["ref"] }), menu: false });
  await answersDrawn();
  expect(".o_owlboard_trail").toHaveCount(0);
  await contains("li button").click();
  expect(opened).toEqual([["Tile: ref 1", [["name", "=", "ref 1"]]]]);
});
test("a split drops what chose the rows, and gives way to a kind that can draw it", () => {
  const rows = { groupby: ["a", "b"], having: "x", order: "a", limit: 3, running: "all" };
  const split = (kind, options, cut) => {
    const source = tile(kind, rows, options);
    return splitTile(wholeOf(source, source.query, true), { groupby: "c", cut });
  };
  expect(
    JSON.parse(JSON.stringify(split("table", { pivot: true, share: true }, "groups")))
  ).toEqual({
    ...tile("table", { groupby: ["c"] }, { share: true })
  });
  expect([
    split("line", {}, "groups").kind,
    split("line", { measures: ["x:sum"] }, "groups").kind,
    split("line", {}, "time").kind,
    split("pie", {}, "time").kind,
    split("treemap", {}, "overlapping").kind
  ]).toEqual(["leaderboard", "table", "line", "bar", "leaderboard"]);
});
test("a month has finer steps, unless it is a running total's", async () => {
  await makeMockEnv();
  const month = row(["2026-03-01"], 1);
  const main = figure(1, {
    rows: [month],
    levels: [level({ field: "day", granularity: "month" })]
  });
  const steps = (query) => timeSplits(RANKING, [groupAt(main, month.domain, query)]).map(({ groupby }) => groupby);
  expect(steps(RANKING.query)).toEqual(["day:day", "day:week"]);
  expect(steps({ ...RANKING.query, running: "period" })).toEqual([]);
  expect(groupAt(main, month.domain, { running: "all" }).label).toBe("Up to 2026-03-01");
});
test("a further figure's row is the tile's, unless that figure has its own grouping", () => {
  const further = figure(4, { rows: [row(["Ann"], 4, { domain: [["agent", "=", 1]] })] });
  further.levels = [level({ field: "agent" })];
  const main = figure(9, { rows: [row(["Ann"], 9)], levels: [level()], also: [further] });
  function step(query) {
    const source = tile("table", { groupby: ["name"] }, { measures: [{ query }] });
    const asked = { query: { ...source.query, also: [query] } };
    const click = { asked, figure: { ...further }, domain: further.rows[0].domain };
    const { whole, group, column } = stepFrom(
      { tile: source, scope: {}, steps: [] },
      main,
      click
    );
    const { groupby } = group.filters[0].groups["*"];
    return [
      whole.query.model,
      whole.options.measures?.length,
      groupby,
      group.picks[0].field,
      column
    ];
  }
  expect(step({ model: "deal" })).toEqual(["res.partner", 1, "name", "name", 0]);
  expect(step({ model: "deal", groupby: ["agent"] })).toEqual([
    "deal",
    void 0,
    "agent",
    "name",
    void 0
  ]);
});
