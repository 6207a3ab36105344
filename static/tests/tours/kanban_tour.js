// Generated from src/tours/kanban_tour.ts by build.mjs. Do not edit.
import { registry } from "@web/core/registry";
const click = (trigger) => ({ trigger, run: "click" });
const card = (name) => ".o_kanban_record:contains(".concat(name, ")");
const colored = (color, count) => ({
  trigger: ".o_owlboard_cues[data-color=".concat(color, "]:count(").concat(count, ")")
});
const legend = (cue, count) => ({ trigger: "[data-cue=".concat(cue, "] b:text(").concat(count, ")") });
const favorite = (name, app) => [
  click(card(name)),
  click(".o-mail-Chatter .o_owlboard_star[aria-pressed=false]"),
  { trigger: ".o_notification:contains(Added to your favorites)" },
  click(".o_back_button"),
  click(".o_kanban_view .o_searchview_dropdown_toggler"),
  click(".o_owlboard_starred_filter"),
  { trigger: ".o_kanban_record:not(.o_kanban_ghost):count(1):contains(".concat(name, ")") },
  click(".o_owlboard_favorites_toggle"),
  click(".o_owlboard_favorites section:contains(".concat(app, ") a:contains(").concat(name, ")")),
  { trigger: ".o_form_view .o_owlboard_star[aria-pressed=true]" },
  { trigger: ".o_menu_brand:contains(".concat(app, ")") }
];
const tours = registry.category("web_tour.tours");
tours.add("owlboard_task_cues", {
  steps: () => [
    colored("red", 2),
    colored("green", 1),
    legend("overdue", 2),
    click("".concat(card("Late one"), " [name=state] button")),
    click(".dropdown-menu .dropdown-item:contains(Done)"),
    colored("red", 1),
    colored("green", 2),
    legend("overdue", 1),
    click(".o_owlboard_hide_cues"),
    { trigger: ".o_kanban_view:has(.o_kanban_record):not(:has(.o_owlboard_cues))" },
    click(".o_cp_action_menus .fa-cog"),
    click(".o_owlboard_cue_switch"),
    colored("green", 2),
    ...favorite("Late two", "Project")
  ]
});
tours.add("owlboard_lead_cues", {
  steps: () => [
    { trigger: card("Overdue"), run: "drag_and_drop (.o_kanban_group:contains(Won))" },
    { trigger: "".concat(card("Overdue"), " .o_owlboard_cues[data-color=green][data-tooltip^=Won]") },
    { trigger: "".concat(card("Today"), " [data-chip=deadline][data-color=orange]:contains(Due today)") },
    { trigger: "".concat(card("Call"), " .o_owlboard_cues[data-color=pink]:text(Late activity)") },
    legend("late_activity", 1),
    click("".concat(card("Call"), " .o-mail-ActivityButton")),
    click(".o-mail-ActivityListPopoverItem-markAsDone"),
    click(".o-mail-ActivityMarkAsDone button[aria-label=Done]"),
    { trigger: "".concat(card("Call"), ":not(:has(.o_owlboard_cues))") },
    click("".concat(card("Today"), " [data-chip=reply]")),
    { trigger: "".concat(card("Today"), ":not(:has([data-chip=reply]))") },
    click(".o_owlboard_cue_legend [data-cue=done]"),
    { trigger: ".o_kanban_record:not(.o_kanban_ghost):count(1)" },
    click(".o_owlboard_cue_legend [data-cue=done][aria-pressed=true]"),
    colored("orange", 1),
    click(".o-kanban-button-new"),
    { trigger: ".o_kanban_quick_create [name=name] input", run: "edit Fresh" },
    click(".o_kanban_add"),
    { trigger: "".concat(card("Fresh"), ":not(:has(.o_owlboard_cues))") },
    click(".o_kanban_cancel"),
    ...favorite("Today", "CRM")
  ]
});
tours.add("owlboard_cues_in_another_zone", {
  steps: () => [
    { trigger: "".concat(card("Near midnight"), " [name=date_deadline]:text(Today)") },
    { trigger: "".concat(card("Near midnight"), ' .o_owlboard_cues[data-tooltip*="Due today"]') },
    { trigger: "".concat(card("Last night"), " [name=date_deadline]:text(Yesterday)") },
    { trigger: "".concat(card("Last night"), " .o_owlboard_cues[data-color=red]") },
    { trigger: ".o_kanban_renderer:not(:has(.o_owlboard_chip))" },
    legend("due_soon", 1),
    click("[data-cue=overdue]"),
    { trigger: ".o_kanban_record:not(.o_kanban_ghost):count(1):contains(Last night)" }
  ]
});
tours.add("owlboard_favorite_elsewhere", {
  steps: () => [
    click(".o_owlboard_favorites_toggle"),
    click(".o_owlboard_favorite:contains(Abroad) .o_owlboard_favorite_dialog"),
    { trigger: ".modal .o_form_view [name=name] textarea:value(Abroad)" },
    click(".modal-header .btn-close"),
    { trigger: "body:not(:has(.modal))" },
    click(".o_owlboard_favorites_toggle"),
    click(".o_owlboard_favorite a:contains(Abroad)"),
    { trigger: ".o_form_view [name=name] textarea:value(Abroad)" },
    { trigger: ".o_menu_brand:contains(CRM)" }
  ]
});
