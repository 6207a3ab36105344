// Generated from src/tours/build_tour.ts by build.mjs. Do not edit.
import { registry } from "@web/core/registry";
const click = (trigger) => ({ trigger, run: "click" });
const item = (name) => '.o_owlboard_edit_item[aria-label="'.concat(name, '"]');
const preview = (text) => ({
  trigger: ".o_owlboard_editor_preview .o_owlboard_tile:contains(".concat(text, ")")
});
const confirmTile = [click(".o_owlboard_confirm_tile"), { trigger: "body:not(:has(.modal))" }];
const save = [click(".o_owlboard_save"), { trigger: ".o_owlboard_dashboard" }];
const figure = (scope, value) => ({
  trigger: "".concat(scope, " .o_owlboard_value:text(").concat(value, ")")
});
function press(name, key) {
  return {
    trigger: item(name),
    async run(helpers) {
      this.anchor.focus();
      await helpers.press(key);
    }
  };
}
function chooseField(opener, name) {
  return [
    click("".concat(opener, " .o_model_field_selector")),
    click(
      '.o_model_field_selector_popover_item[data-name="'.concat(name, '"] .o_model_field_selector_popover_item_name')
    )
  ];
}
const tours = registry.category("web_tour.tours");
tours.add("owlboard_build", {
  steps: () => [
    click(".o_owlboard_switcher"),
    click(".o_owlboard_new_board"),
    { trigger: ".o_owlboard_board_name input", run: "edit Customers" },
    { trigger: ".o_owlboard_board_period select", run: "select all_time" },
    click(".o_owlboard_first_tile"),
    click(".o_owlboard_by_fields"),
    click(".o_owlboard_confirm_tile"),
    { trigger: ".o_owlboard_editor_problem:contains(Choose the records)" },
    { trigger: ".o_owlboard_ask_model input", run: "edit Contact" },
    click(".o_model_selector_res_partner > *"),
    preview("Contact"),
    click(
      ".o_owlboard_ask_filter a:contains(New Rule), .o_owlboard_ask_filter button:contains(New Rule)"
    ),
    ...chooseField(".o_owlboard_ask_filter", "ref"),
    { trigger: ".o_owlboard_ask_filter .o_model_field_selector:contains(Reference)" },
    { trigger: ".o_tree_editor_editor:last input", run: "edit built && press Tab" },
    figure(".o_owlboard_editor_preview", 3),
    click(".o_owlboard_editor .btn-close"),
    click(".modal button:contains(Keep editing)"),
    ...confirmTile,
    click("".concat(item("Contact"), " .o_owlboard_duplicate_tile")),
    press("Contact (copy)", "Enter"),
    click(".o_owlboard_kind[data-kind=leaderboard]"),
    { trigger: ".o_owlboard_ask_title input", run: "clear" },
    ...chooseField(".o_owlboard_ask_grouping:first", "country_id"),
    preview("Contact by Country"),
    preview("Belgium"),
    ...confirmTile,
    press("Contact by Country", "ArrowLeft"),
    {
      trigger: ".o_owlboard_announcement:not(:visible):contains(column 1, row 1), .o_owlboard_announcement:contains(column 1, row 1)"
    },
    click("".concat(item("Contact"), " .o_owlboard_remove_tile")),
    { trigger: ".o_owlboard_edit_grid:not(:has(".concat(item("Contact"), "))") },
    click(".o_owlboard_undo"),
    { trigger: "".concat(item("Contact"), '[gs-x="3"]') },
    click(".o_owlboard_discard"),
    click(".modal button:contains(Keep editing)"),
    { trigger: "body:not(:has(.modal))" },
    ...save,
    { trigger: ".o_owlboard_switcher:contains(Customers)" },
    figure(".o_owlboard_grid", 3),
    { trigger: ".o_owlboard_grid .o_owlboard_tile:contains(Belgium)" }
  ]
});
tours.add("owlboard_rearrange", {
  steps: () => [
    figure(".o_owlboard_grid", 2),
    click(".o_owlboard_edit"),
    press("Bounded", "ArrowRight"),
    { trigger: "".concat(item("Bounded"), '[gs-x="1"]') },
    press("Bounded", "Enter"),
    { trigger: ".o_owlboard_ask_filter .o_tree_editor_condition" },
    ...confirmTile,
    ...save,
    figure(".o_owlboard_grid", 2)
  ]
});
tours.add("owlboard_mend", {
  steps: () => [
    figure(".o_owlboard_grid", 3),
    { trigger: ".o_owlboard_tile_error:contains(x_gone)" },
    { trigger: ".o_owlboard_tile_error:contains(gone.app)" },
    click(".o_owlboard_edit"),
    click("".concat(item("Lost field"), " .o_owlboard_edit_tile")),
    preview("x_gone"),
    click(".o_owlboard_ask_measure .o_select_menu_toggler"),
    click(".o_select_menu_item:contains(Number of records)"),
    figure(".o_owlboard_editor_preview", 3),
    ...confirmTile,
    click("".concat(item("Lost app"), " .o_owlboard_edit_tile")),
    { trigger: ".o_owlboard_editor .alert:contains(gone.app)" },
    click(".modal button:contains(Cancel)"),
    { trigger: "body:not(:has(.modal))" },
    click("".concat(item("Lost app"), " .o_owlboard_remove_tile")),
    ...save,
    figure(".o_owlboard_grid:not(:has(.o_owlboard_tile_error)) [aria-label='Lost field']", 3)
  ]
});
