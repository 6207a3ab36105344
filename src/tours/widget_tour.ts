import { registry } from "@web/core/registry";

const click = (trigger: string) => ({ trigger, run: "click" });
const figure = (name: string, text: string) => ({
    trigger: `.${name} .o_owlboard_record_figure:text(${text})`,
});
const problem = (name: string, model: string) => ({
    trigger: `.${name} .o_owlboard_widget_problem:contains(“link”):contains(${model})`,
});

const tours = registry.category("web_tour.tours");

tours.add("owlboard_star_on_a_line", {
    steps: () => [
        click("[name=child_ids] .o-kanban-button-new"),
        { trigger: ".modal [name=name] input", run: "edit Never saved" },
        click(".modal .o_owlboard_star"),
        { trigger: ".o_notification" },
        click(".modal .o_form_button_cancel"),
        { trigger: "body:not(:has(.modal))" },
        click("[name=child_ids] .o_owlboard_pill"),
        click("[name=child_ids] .o_owlboard_pill[data-color='3']"),
        click(".o_form_button_cancel:visible"),
        { trigger: ".o_form_saved .o_owlboard_pill[data-color='0']" },
    ],
});

tours.add("owlboard_right_links", {
    steps: () => [
        figure("many2one", "2"),
        figure("path", "2"),
        figure("id", "1"),
        figure("many2many", "1"),
        figure("integer", "1"),
        figure("of", "3"),
        figure("narrowed_reference", "1"),
        figure("reference", "1"),
    ],
});

tours.add("owlboard_wrong_links", {
    steps: () => [
        problem("kpi", "res.users"),
        problem("sparkline", "res.users"),
        problem("id", "sale.order"),
        problem("of", "res.partner"),
        problem("amount", "amount_total"),
    ],
});

const TILE = ".o_owlboard_tile[aria-label=Revenue]";

tours.add("owlboard_revenue_of_a_contact", {
    steps: () => [
        // The form waits for two lazy bundles, and the tile for Chart.js.
        { trigger: `${TILE} canvas`, timeout: 60_000 },
        click(`${TILE} header .dropdown-toggle`),
        click(".o-dropdown-item:contains(Show as a table)"),
        { trigger: ".modal td:contains(700.00)" },
        click(".modal .btn-close"),
        figure("kpi", "$ 700.00"),
        click(".nav-link[name=board]"),
        { trigger: ".o_owlboard_left_out:contains(Today's revenue)" },
        click(".o_owlboard_grid .o_owlboard_value:contains(700.00)"),
        { trigger: ".o_list_view .o_data_row:count(3)" },
    ],
});
