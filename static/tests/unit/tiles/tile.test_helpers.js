// Generated from src/tiles/tile.test_helpers.ts by build.mjs. Do not edit.
import { defineMailModels } from "@mail/../tests/mail_test_helpers";
import { click, press, queryOne } from "@odoo/hoot-dom";
import { advanceTime, animationFrame } from "@odoo/hoot-mock";
import {
  mockService,
  mountWithCleanup,
  onRpc,
  preloadBundle
} from "@web/../tests/web_test_helpers";
import { omit } from "@web/core/utils/objects";
import { TileFrame } from "@web_owlboard/tiles/tile_frame";
export function defineTileEnvironment() {
  defineMailModels();
  preloadBundle("web.chartjs_lib");
}
export function figure(value, more = {}) {
  return {
    value,
    previous: null,
    count: 1,
    domain: [["id", ">", 0]],
    rows: [],
    levels: [],
    measure: { type: "integer", label: "Count", digits: null },
    currency_id: false,
    warnings: [],
    ...more
  };
}
export function row(keys, value, more = {}) {
  const domain = [["name", "=", keys.join()]];
  return { keys, labels: keys.map(String), value, count: value ? 1 : 0, domain, ...more };
}
export function level(more = {}) {
  const nothing = { granularity: null, relation: null, image: null };
  return { field: "name", label: "Name", type: "char", ...nothing, ...more };
}
function questionOf(sent) {
  if (!("tile" in sent)) {
    return sent;
  }
  const { query, options } = sent.tile;
  const isNeeded = {
    trend: query?.date_field && options.sparkline !== false,
    target: options.target instanceof Object,
    capacity: options.capacity,
    links: options.capacity,
    groups: query?.groupby?.[1],
    down: options.pivot,
    across: options.pivot
  }[sent.figure];
  const period = query?.period ?? (query?.date_field && sent.scope.period);
  const question = { ...query, period, ...sent };
  return isNeeded || ["main", "total"].includes(sent.figure) ? question : null;
}
export function mockEngine(answer, splits = []) {
  const requests = [];
  async function answerOne(question) {
    const result = question ? await answer(question) : { absent: true };
    if (!question?.tile) {
      return result;
    }
    const { kind, query } = question.tile;
    const follows_period = Boolean(query?.date_field && !query.period);
    const asked = {
      query: omit(question, "tile", "scope", "figure"),
      filters: [[]],
      title: ""
    };
    const tile2 = { kind, abilities: ["pin"], follows_period, ...result.tile };
    return { asked, ...result, tile: tile2 };
  }
  onRpc("owlboard.metrics", "evaluate", ({ args }) => {
    const questions = args[0].map(questionOf);
    requests.push(questions.filter((question) => question !== null));
    return Promise.all(questions.map(answerOne));
  });
  onRpc("owlboard.metrics", "get_splits", () => splits);
  return requests;
}
export function watchDrillDowns() {
  const opened = [];
  mockService("action", {
    doAction({ name, domain }) {
      opened.push([name, domain]);
    }
  });
  return opened;
}
export function tile(kind, query = {}, options = {}) {
  return { name: "Tile", kind, query: { model: "res.partner", ...query }, options };
}
export async function answersDrawn() {
  await animationFrame();
  await advanceTime(2e3);
  await advanceTime(10);
  await advanceTime(10);
}
export async function chooseRecords() {
  await answersDrawn();
  if (document.activeElement?.matches(".o_owlboard_dig_records")) {
    await press("Enter");
    await answersDrawn();
  }
}
export async function mountTile(definition, scope = { period: "this_month" }) {
  const frame = await mountWithCleanup(TileFrame, { props: { tile: definition, scope } });
  await answersDrawn();
  return frame;
}
export async function clickOnChart(placeOf) {
  const canvas = queryOne("canvas");
  const chart = Chart.getChart(canvas);
  chart.stop().resize();
  chart.update("none");
  await click(canvas, { position: placeOf(chart), relative: true });
  await answersDrawn();
}
