import { registry } from "@web/core/registry";

const click = (trigger: string) => ({ trigger, run: "click" });
const card = (name: string) => `.o_kanban_record:contains(${name})`;
const colored = (color: string, count: number) => ({
    trigger: `.o_owlboard_cues[data-color=${color}]:count(${count})`,
});
const legend = (cue: string, count: number) => ({ trigger: `[data-cue=${cue}] b:text(${count})` });

/** Stars a card's record, then finds it by the filter and in the systray. */
const favorite = (name: string, app: string) => [
    click(card(name)),
    click(".o-mail-Chatter .o_owlboard_star[aria-pressed=false]"),
    { trigger: ".o_notification:contains(Added to your favorites)" },
    click(".o_back_button"),
    click(".o_kanban_view .o_searchview_dropdown_toggler"),
    click(".o_owlboard_starred_filter"),
    { trigger: `.o_kanban_record:not(.o_kanban_ghost):count(1):contains(${name})` },
    click(".o_owlboard_favorites_toggle"),
    click(`.o_owlboard_favorites section:contains(${app}) a:contains(${name})`),
    { trigger: ".o_form_view .o_owlboard_star[aria-pressed=true]" },
    { trigger: `.o_menu_brand:contains(${app})` },
];

const tours = registry.category("web_tour.tours");

tours.add("owlboard_task_cues", {
    steps: () => [
        colored("red", 2),
        colored("green", 1),
        legend("overdue", 2),
        click(`${card("Late one")} [name=state] button`),
        click(".dropdown-menu .dropdown-item:contains(Done)"),
        colored("red", 1),
        colored("green", 2),
        legend("overdue", 1),
        click(".o_owlboard_hide_cues"),
        { trigger: ".o_kanban_view:has(.o_kanban_record):not(:has(.o_owlboard_cues))" },
        click(".o_cp_action_menus .fa-cog"),
        click(".o_owlboard_cue_switch"),
        colored("green", 2),
        ...favorite("Late two", "Project"),
    ],
});

tours.add("owlboard_lead_cues", {
    steps: () => [
        { trigger: card("Overdue"), run: "drag_and_drop (.o_kanban_group:contains(Won))" },
        { trigger: `${card("Overdue")} .o_owlboard_cues[data-color=green][data-tooltip^=Won]` },
        { trigger: `${card("Today")} [data-chip=deadline][data-color=orange]:contains(Due today)` },
        { trigger: `${card("Call")} .o_owlboard_cues[data-color=pink]:text(Late activity)` },
        legend("late_activity", 1),
        click(`${card("Call")} .o-mail-ActivityButton`),
        click(".o-mail-ActivityListPopoverItem-markAsDone"),
        click(".o-mail-ActivityMarkAsDone button[aria-label=Done]"),
        { trigger: `${card("Call")}:not(:has(.o_owlboard_cues))` },
        click(`${card("Today")} [data-chip=reply]`),
        { trigger: `${card("Today")}:not(:has([data-chip=reply]))` },
        click(".o_owlboard_cue_legend [data-cue=done]"),
        { trigger: ".o_kanban_record:not(.o_kanban_ghost):count(1)" },
        click(".o_owlboard_cue_legend [data-cue=done][aria-pressed=true]"),
        colored("orange", 1),
        click(".o-kanban-button-new"),
        { trigger: ".o_kanban_quick_create [name=name] input", run: "edit Fresh" },
        click(".o_kanban_add"),
        { trigger: `${card("Fresh")}:not(:has(.o_owlboard_cues))` },
        click(".o_kanban_cancel"),
        ...favorite("Today", "CRM"),
    ],
});

tours.add("owlboard_cues_in_another_zone", {
    steps: () => [
        { trigger: `${card("Near midnight")} [name=date_deadline]:text(Today)` },
        { trigger: `${card("Near midnight")} .o_owlboard_cues[data-tooltip*="Due today"]` },
        { trigger: `${card("Last night")} [name=date_deadline]:text(Yesterday)` },
        { trigger: `${card("Last night")} .o_owlboard_cues[data-color=red]` },
        { trigger: ".o_kanban_renderer:not(:has(.o_owlboard_chip))" },
        legend("due_soon", 1),
        click("[data-cue=overdue]"),
        { trigger: ".o_kanban_record:not(.o_kanban_ghost):count(1):contains(Last night)" },
    ],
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
        { trigger: ".o_menu_brand:contains(CRM)" },
    ],
});
