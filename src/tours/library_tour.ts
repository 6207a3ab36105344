import { registry } from "@web/core/registry";

const click = (trigger: string) => ({ trigger, run: "click" });
const sees = (trigger: string) => ({ trigger });
const rows = (count: number) => sees(`.o_list_view .o_data_row:count(${count})`);
const EMMA = ".o_data_row:contains(Emma)";
const POPOVER = ".o_owlboard_summary_popover";
const figure = (name: string, text: string) =>
    sees(`[data-name=${name}] .o_owlboard_value:contains(${text})`);
const card = (name: string) => `.o_owlboard_m2m_card[aria-label="${name}"]`;

const tours = registry.category("web_tour.tours");

tours.add("owlboard_widgets", {
    steps: () => [
        sees(`${EMMA} .o_owlboard_record_gauge:contains(2 of 4):contains(50%)`),
        click(`${EMMA} .o_owlboard_summary:text(2)`),
        { trigger: `${POPOVER} .o_owlboard_summary_amount:contains(5.00)`, run: "press Escape" },
        sees(`body:not(:has(${POPOVER})) .o_list_view`),
        click(`${EMMA} .o_owlboard_record_figure:text(2):has(svg)`),
        sees(".o_last_breadcrumb_item:contains(Loans by Month)"),
        rows(2),
        click(".o_back_button"),
        click(`${EMMA} [name=name]`),
        sees(".o_form_view .o_owlboard_record_figure:contains(.00)"),
        click(".o_data_row:first [name=days]"),
        { trigger: ".o_selected_row [name=days] input", run: "edit 30 && click h1" },
        click(".o_form_view .o_owlboard_summary"),
        { trigger: `${POPOVER} .o_owlboard_summary_quantity:text(51 Days)`, run: "press Escape" },
        click(`body:not(:has(${POPOVER})) .o_form_button_cancel`),
        click(".o_form_saved .o_list_record_remove button"),
        sees(".o_form_view .o_owlboard_summary:text(1)"),
        click(".o_form_button_cancel"),
        sees(".o_form_view .o_owlboard_summary:text(2)"),
        click(".o_field_x2many_list_row_add a"),
        { trigger: ".o_selected_row [name=partner_id] input", run: "edit Reader" },
        click(".o-autocomplete--dropdown-item a:text(Reader)"),
        { trigger: ".o_selected_row [name=fee] input", run: "edit 10 && click h1" },
        click(".o_form_view .o_owlboard_summary:text(3)"),
        sees(`${POPOVER} .o_owlboard_summary_amount:contains(15.00)`),
        click(".o_form_view .o_owlboard_summary"),
        click(".o_owlboard_pill[data-color='3'][aria-label='Yellow: 0 Books']"),
        { trigger: ".o_owlboard_pill[data-color='3'][aria-checked=true]", run: "press ArrowRight" },
        sees(".o_owlboard_pill[data-color='4'][aria-checked=true]"),
        click(".o_form_button_save"),
        sees(".o_owlboard_pill[data-color='4'][aria-label$='1 Book']"),
        sees(".o_form_saved .o_owlboard_record_gauge:contains(3 of 4)"),
    ],
});

const tile = (name: string, inside: string) => `.o_owlboard_tile[aria-label="${name}"] ${inside}`;
const value = (name: string, text: string) => tile(name, `.o_owlboard_value:text(${text})`);

tours.add("owlboard_tiles_in_views", {
    steps: () => [
        sees(`${EMMA} .o_owlboard_record_figure:text(0%)`),
        click(".o_switch_view.o_kanban"),
        sees(`.o_kanban_record:contains(Beowulf) ${value("Loans", "0")}`),
        click(`.o_kanban_record:contains(Emma) ${value("Loans", "2")}`),
        rows(2),
        click(".o_back_button"),
        click(".o_kanban_record:contains(Emma) .fs-5"),
        click(".nav-link[name=readers]"),
        sees(tile("Keenest readers", ".o_owlboard_row:contains(Reader):contains(2)")),
        click(".nav-link[name=dashboard]"),
        sees(tile("Loan fees", ".o_owlboard_value:contains(5.00)")),
        click(value("Loans", "2")),
        rows(2),
        click(".o_back_button"),
        sees(value("Loans", "2")),
        click(".o_pager_previous"),
        sees(".o_form_view [name=name] input:value(Beowulf)"),
        sees(value("Loans", "0")),
        click(".o_form_button_create"),
        click(".nav-link[name=dashboard]"),
        sees(".o_owlboard_waiting"),
        { trigger: ".o_form_view [name=name] input", run: "edit Persuasion" },
        click(".o_form_button_save"),
        sees(`.o_form_saved ${value("Loans", "0")}`),
    ],
});

tours.add("owlboard_dashboard_view", {
    steps: () => [
        figure("loans", "2"),
        figure("fees", "5.00"),
        figure("share", "50%"),
        sees("[data-name=loss_rate] .o_owlboard_value:text(0%)"),
        sees("[data-name=titles]:contains(Titles owned):not(:has(.o_owlboard_unfiltered))"),
        click("[data-name=titles]:has(.o_owlboard_value:text(2)) button"),
        sees(".o_list_view:contains(Beowulf):contains(Emma)"),
        click(".o_back_button"),
        click("[data-name=fees] button"),
        sees(".o_owlboard_embedded .o_pivot_measure_row:contains(Fee)"),
        click("[data-name=late] button"),
        sees(".o_searchview_facet:contains(Late loans)"),
        figure("share", "100%"),
        sees("[data-name=titles]:contains(Not filtered by the search) .o_owlboard_value:text(2)"),
        sees("[data-name=lost]:contains(Books lost):not(:has(.o_owlboard_unfiltered))"),
        click(".o_owlboard_legend button"),
        click(".o_owlboard_dig_records"),
        rows(1),
        click(".o_back_button"),
        sees("[data-name=late] [aria-pressed=true]"),
        click(".o_facet_remove"),
        figure("loans", "2"),
        click(".o_switch_view.o_list"),
        rows(2),
        click(".o_menu_sections a:contains(Authors)"),
        click(".o_list_view:contains(Zed) .o_switch_view.o_dashboard"),
        figure("count", "2"),
    ],
});

tours.add("owlboard_dashboard_search", {
    steps: () => [
        figure("lost", "1"),
        figure("loss_rate", "33.3%"),
        figure("spread", "2.65"),
        figure("states", "Lost"),
        sees(".ribbon:contains(Old)"),
        { trigger: ".o_searchview_input", run: "edit Beo" },
        { trigger: ".o_searchview_autocomplete", run: "press Enter" },
        figure("loss_rate", "100%"),
        figure("spread", "—"),
        figure("titles", "2"),
    ],
});

tours.add("owlboard_m2m_colors", {
    steps: () => [
        {
            trigger: ".o_owlboard_m2m_card .o_owlboard_pill[data-color='1']",
            run() {
                const pill = document.querySelector(".o_owlboard_pill") as Element;
                if (getComputedStyle(pill).backgroundColor === "rgba(0, 0, 0, 0)") {
                    throw new Error("The pill has no colour.");
                }
            },
        },
    ],
});

tours.add("owlboard_m2m_group", {
    steps: () => [
        click(".o_switch_view.o_m2m_group"),
        sees(`${card("No Authors")}:contains(Beowulf)`),
        click(`${card("Ann")}:has(img) li a[href^="/odoo/library.book/"]`),
        sees(".o_form_view [name=name] input:value(Emma)"),
        click(".o_back_button"),
        click(`${card("Ann")} .o_owlboard_see_all`),
        rows(1),
        click(".o_list_button_add"),
        { trigger: ".o_form_view [name=name] input", run: "edit Persuasion" },
        click(".o_form_button_save"),
        click(".o_form_view:has(.o_form_saved) .breadcrumb-item a:contains(Books)"),
        sees(`${card("Ann")} .o_owlboard_m2m_count:contains(2 Books)`),
        { trigger: ".o_searchview_input", run: "edit Beo" },
        { trigger: ".o_searchview_autocomplete", run: "press Enter" },
        sees(".o_owlboard_m2m_card:count(1)"),
        click(".o_owlboard_m2m_new"),
        sees(".o_form_view [name=name] input:value()"),
        click(".o_form_button_cancel"),
        sees(".o_owlboard_m2m_card"),
    ],
});
