// Generated from src/tours/explore_tour.ts by build.mjs. Do not edit.
import { registry } from "@web/core/registry";
const click = (trigger) => ({ trigger, run: "click" });
const tile = (name) => '.o_owlboard_tile[aria-label="'.concat(name, '"][aria-busy=false]');
const owls = (count) => ({ trigger: "".concat(tile("Owls"), " .o_owlboard_value:text(").concat(count, ")") });
const back = { trigger: "body", run: () => history.back() };
const addTodo = (name) => [
  { trigger: ".o_owlboard_todo_form input", run: "edit ".concat(name) },
  click(".o_owlboard_todo_form button"),
  { trigger: ".o_owlboard_todos li:contains(".concat(name, ")") }
];
registry.category("web_tour.tours").add("owlboard_explore", {
  steps: () => [
    owls(4),
    click(".o_owlboard_add_filter"),
    { trigger: ".o_owlboard_filter_menu input", run: "edit Country && press Enter" },
    { trigger: ".o_owlboard_options:has([role=menuitemcheckbox])" },
    { trigger: ".o_owlboard_filter_menu input", run: "edit Belg" },
    click(".o_owlboard_options .dropdown-item:text(Belgium)"),
    owls(3),
    { trigger: "".concat(tile("Currencies"), " .o_owlboard_unfiltered:contains(Country)") },
    { trigger: ".o_owlboard_filter_menu input", run: "press Escape" },
    { trigger: ".o_owlboard_filter button:focus" },
    click("".concat(tile("Cities"), " li button:contains(Ghent)")),
    click(".o_owlboard_pick"),
    { trigger: "".concat(tile("Cities"), " .o_owlboard_picked:contains(Ghent)") },
    owls(2),
    { trigger: "".concat(tile("Cities"), " li:count(2)") },
    click("".concat(tile("Owls"), " .o_owlboard_value")),
    { trigger: ".o_list_view .o_data_row:count(2)" },
    { trigger: ".o_owlboard_figure_notes:contains(Country: Belgium):contains(Ghent)" },
    back,
    owls(2),
    back,
    owls(3),
    click(".o_owlboard_clear_filters"),
    owls(4),
    click("".concat(tile("Cities"), " li button:contains(Ghent)")),
    click(".o_owlboard_dig_more"),
    { trigger: ".o_owlboard_dig_menu input", run: "edit Country && press Enter" },
    { trigger: "".concat(tile("Cities"), " .o_owlboard_trail_total:text(2)") },
    click("".concat(tile("Cities"), " li:only-child button:contains(Belgium)")),
    click(".o_owlboard_dig_records"),
    { trigger: ".o_list_view .o_data_row:count(2)" },
    { trigger: ".o_owlboard_figure_notes:contains(City: Ghent)" },
    back,
    click("".concat(tile("Cities"), " .o_owlboard_crumb:text(All)")),
    { trigger: "".concat(tile("Cities"), " li:count(3)") },
    click("".concat(tile("Owls"), " .o_owlboard_tile_menu")),
    click(".o_owlboard_action_changes"),
    { trigger: ".o_owlboard_finding:contains(Owls rose by 4.)" },
    { trigger: "#o_owlboard_change_grouping", run: "select country_id" },
    { trigger: ".o_owlboard_changes tr:contains(Belgium) .o_owlboard_moved:text(+3)" },
    { trigger: ".o_owlboard_changes tr:contains(Total) .o_owlboard_moved:text(+4)" },
    click(".modal-footer .btn-primary"),
    click("".concat(tile("Cities"), " .o_owlboard_tile_menu")),
    click(".o_owlboard_action_explain"),
    { trigger: ".o_owlboard_explanation:contains(Number of records):contains(Owl)" },
    { trigger: ".o_owlboard_explanation:contains(today +2d)" },
    click(".modal-footer .btn-primary"),
    ...addTodo("Feed"),
    ...addTodo("Ring"),
    click(".o_owlboard_todos li:contains(Feed) input"),
    click("[data-filter=active]"),
    { trigger: ".o_owlboard_todos li:count(1):contains(Ring)" },
    click(".o_owlboard_todo_delete"),
    { trigger: "".concat(tile("Mine"), " .o_owlboard_notice:contains(Nothing to do)") },
    click("[data-filter=done]"),
    { trigger: ".o_owlboard_todos li:count(1) .o_owlboard_todo_done" }
  ]
});
