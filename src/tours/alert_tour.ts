import { registry } from "@web/core/registry";

const click = (trigger: string) => ({ trigger, run: "click" });
const sees = (trigger: string) => ({ trigger });
const fromTileMenu = (label: string) => [
    click("body:not(:has(.modal)) .o_owlboard_tile:has(.o_owlboard_value) .dropdown-toggle"),
    click(`.dropdown-item:contains(${label})`),
];

const tours = registry.category("web_tour.tours");

tours.add("owlboard_alerts", {
    steps: () => [
        ...fromTileMenu("Alert me"),
        { trigger: ".modal input", run: "edit many && press Enter" },
        sees(".modal .alert:contains(must be a number)"),
        { trigger: ".modal select", run: "select below" },
        { trigger: ".modal input", run: "edit 1,250.5 && press Enter" },
        sees(".o_owlboard_has_alert"),
        ...fromTileMenu("Keep a history"),
        click(".modal button:contains(Start today)"),
        sees(".o_owlboard_tile .o_owlboard_sparkline"),
        ...fromTileMenu("History"),
        sees(".modal tbody tr:count(1)"),
        click(".modal button:contains(Close)"),
        click("body:not(:has(.modal)) .o_control_panel .fa-cog"),
        click(".dropdown-item:contains(Send me a digest)"),
        click(".modal label:contains(each week) input"),
        click(".modal button:contains(Save)"),
        sees("body:not(:has(.modal))"),
    ],
});

tours.add("owlboard_reports", {
    steps: () => [
        sees("[data-name=overdue] .o_owlboard_value:text(1)"),
        click(".o_switch_view.o_graph"),
        sees(".o_graph_view canvas"),
        click(".o_switch_view.o_pivot"),
        sees(".o_pivot_view .o_pivot_cell_value"),
        click(".o_switch_view.o_list"),
        click(".o_data_cell:contains(Barn Owl)"),
        sees(".o_form_view .o_last_breadcrumb_item:contains(Barn Owl)"),
    ],
});
