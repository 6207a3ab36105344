// Generated from src/placements/figure_strip.test.ts by build.mjs. Do not edit.
import { expect, test } from "@odoo/hoot";
import { queryAllTexts } from "@odoo/hoot-dom";
import { Deferred } from "@odoo/hoot-mock";
import {
  contains,
  makeServerError,
  mountView,
  onRpc,
  toggleMenuItem,
  toggleSearchBarMenu
} from "@web/../tests/web_test_helpers";
import { liveServer, pass, signal } from "@web_owlboard/../tests/unit/live/live.test_helpers";
import { defineTileEnvironment, figure, tile } from "@web_owlboard/../tests/unit/tiles/tile.test_helpers";
defineTileEnvironment();
const VALUES = ".o_owlboard_strip_value";
const SEARCH = '\n    <search>\n        <filter name="ann" string="Ann" domain="[(\'name\', \'=\', \'Ann\')]"/>\n        <filter name="by_name" string="By name" context="{\'group_by\': \'name\'}"/>\n    </search>';
function boardOf(...results) {
  const figures = results.map((result, id) => ({
    tile: { ...tile("kpi"), id, name: "<b>Members</b>" },
    result: { ...result, sources: ["res.partner"] }
  }));
  return [{ id: 1, name: "Pulse", figures }];
}
async function openList(answer, mark = 'owlboard_figures="1"') {
  liveServer();
  const domains = [];
  onRpc("owlboard.placement", "read_figures", ({ args: [, , domain] }) => {
    domains.push(domain);
    return answer(domain);
  });
  await mountView({
    type: "list",
    resModel: "res.partner",
    arch: "<list ".concat(mark, '><field name="name"/></list>'),
    searchViewArch: SEARCH
  });
  await pass(1e3);
  return domains;
}
test("a list without a placement asks for nothing", async () => {
  expect(await openList(() => [], "")).toEqual([]);
  expect(".o_owlboard_strip").toHaveCount(0);
});
test("one request gives all figures, for each search but not for a grouping", async () => {
  const domains = await openList((domain) => boardOf(figure(domain.length ? 1 : 7), figure(3)));
  expect(queryAllTexts(VALUES)).toEqual(["7", "3"]);
  expect(".o_owlboard_strip_name:first").toHaveText("<b>Members</b>");
  await toggleSearchBarMenu();
  await toggleMenuItem("Ann");
  await toggleMenuItem("By name");
  await pass(1e3);
  expect(queryAllTexts(VALUES)).toEqual(["1", "3"]);
  expect(domains).toEqual([[], [["name", "=", "Ann"]]]);
});
test("caveats stand beside the name, and a figure of no record is a dash", async () => {
  const [board] = boardOf(figure(7), { ...figure(0), count: 0 });
  const figures = board?.figures.map((it) => ({ ...it, caveats: ["All time"] }));
  await openList(() => [{ ...board, figures }]);
  expect(".o_owlboard_strip_name:first").toHaveText("<b>Members</b> · All time");
  expect(queryAllTexts(VALUES)).toEqual(["7", "—"]);
});
test("they follow a change of the records", async () => {
  let value = 7;
  await openList(() => boardOf(figure(value)));
  value = 8;
  signal("res.partner");
  await pass(5e3);
  expect(VALUES).toHaveText("8");
});
test("the list does not wait, and a late answer is dropped", async () => {
  const first = new Deferred();
  await openList((domain) => domain.length ? boardOf(figure(1)) : first);
  expect(".o_list_table").toHaveCount(1);
  await toggleSearchBarMenu();
  await toggleMenuItem("Ann");
  first.resolve(boardOf(figure(7)));
  await pass(1e3);
  expect(VALUES).toHaveText("1");
});
test("a failure shows no figure of another search, and can be retried", async () => {
  let isDown = false;
  await openList(() => {
    if (isDown) {
      throw makeServerError({ message: "Out of order" });
    }
    return boardOf(figure(7));
  });
  isDown = true;
  await toggleSearchBarMenu();
  await toggleMenuItem("Ann");
  await pass(250);
  expect(VALUES).toHaveCount(0);
  expect(".o_owlboard_strip").toHaveText(/Out of order/);
  isDown = false;
  await contains(".o_owlboard_retry").click();
  await pass(250);
  expect(VALUES).toHaveText("7");
});
test("a figure that fails says why, beside the others", async () => {
  await openList(() => boardOf({ error: { code: "timeout", message: "Too slow" } }, figure(3)));
  expect(queryAllTexts(VALUES)).toEqual(["—", "3"]);
  expect(".o_owlboard_strip_figure:first").toHaveAttribute("data-tooltip", "Too slow");
});
test("a view that the browser kept from before a removal shows no strip", async () => {
  await openList(() => []);
  expect(".o_owlboard_strip").toHaveCount(0);
});
