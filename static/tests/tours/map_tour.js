// Generated from src/tours/map_tour.ts by build.mjs. Do not edit.
import { registry } from "@web/core/registry";
const click = (trigger) => ({ trigger, run: "click" });
const kind = (name) => click(".o_owlboard_kind[data-kind=".concat(name, "] input"));
const chip = (value) => click(".o_owlboard_chip[data-value=".concat(value, "] input"));
const PREVIEW = ".o_owlboard_editor_preview";
const addTile = [click(".o_owlboard_confirm_tile"), { trigger: "body:not(:has(.modal))" }];
const fetched = (trigger, ...expected) => ({
  trigger,
  run() {
    const addresses = performance.getEntriesByType("resource").map(({ name }) => name);
    const found = ["map", "treemap"].filter(
      (name) => addresses.some((address) => address.includes("web_owlboard.assets_".concat(name)))
    );
    if (String(found) !== String(expected)) {
      throw new Error("The page fetched [".concat(String(found), "], not [").concat(String(expected), "]"));
    }
  }
});
registry.category("web_tour.tours").add("owlboard_map", {
  steps: () => [
    fetched(".o_owlboard_tile canvas"),
    click(".o_owlboard_edit"),
    click(".o_owlboard_add_tile"),
    click("[data-indicator='owl.mean']"),
    fetched(".o_owlboard_kinds:not(:has([data-kind=treemap]))"),
    kind("map"),
    fetched(
      "".concat(PREVIEW, " .o_owlboard_map_countries li:first:contains(Belgique):contains(17,5)"),
      "map"
    ),
    chip("industry_id"),
    { trigger: ".o_owlboard_kind[data-kind=leaderboard]:has(:checked)" },
    kind("map"),
    ...addTile,
    click(".o_owlboard_add_tile"),
    click("[data-indicator='owl.amount']"),
    chip("industry_id"),
    kind("treemap"),
    fetched("".concat(PREVIEW, " canvas"), "map", "treemap"),
    ...addTile,
    click(".o_owlboard_save"),
    click(".o_owlboard_dashboard .o_owlboard_map_countries button:first"),
    click(".o_owlboard_dig_records"),
    { trigger: ".o_pager_limit:text(2)" }
  ]
});
