// Generated from src/tiles/changes/movers.test.ts by build.mjs. Do not edit.
import { expect, test } from "@odoo/hoot";
import { makeMockEnv } from "@web/../tests/web_test_helpers";
import { defineTileEnvironment, figure } from "@web_owlboard/../tests/unit/tiles/tile.test_helpers";
import { findingOf, moversOf } from "@web_owlboard/tiles/changes/movers";
defineTileEnvironment();
function answer(previous, value, changes, more = {}, unit = false) {
  const measure = { type: "float", label: "Size", digits: 2, unit };
  const lines = changes.map((change, at) => ({ label: "ABC"[at], change, leads: !at }));
  return { whole: figure(value, { previous, measure }), lines, has_more: true, ...more };
}
test("the movers add up to the change, in the digits shown", async () => {
  await makeMockEnv();
  const changes = (given) => moversOf(given).parts.map(({ change }) => change);
  expect(changes(answer(0.4, 1, [0.336, 0.236]))).toEqual([0.34, 0.24, 0.02]);
  expect(changes(answer(0, 1, [0.334, 0.333, 0.333], { has_more: false }))).toEqual([
    0.34,
    0.33,
    0.33
  ]);
});
test("the finding claims no more than its leaders explain", async () => {
  await makeMockEnv();
  const findings = [
    answer(0.25, 0.3, [0.04], {}, "ratio"),
    answer(10, 8, [-5, 3]),
    answer(10, 20, [1, 1]),
    answer(10, 10, [1, -1])
  ].map((given) => String(findingOf("It", given)));
  expect(findings).toEqual([
    "It rose by 5.0 pts. 80% of that comes from A (+4.0 pts).",
    "It fell by 2.00. That comes from A (−5.00), and the others together offset most of it.",
    "It rose by 10.00. The change is spread over many groups, and none stands out.",
    "It has not changed overall."
  ]);
});
