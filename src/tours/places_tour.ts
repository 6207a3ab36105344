import { registry } from "@web/core/registry";

const click = (trigger: string) => ({ trigger, run: "click" });
const section = (name: string) => click(`.o_menu_sections a:contains(${name})`);
const figure = (name: string, text: string) => ({
    trigger: `.o_owlboard_strip[aria-busy=false] .o_owlboard_strip_figure:contains(${name}) b:contains(/${text}/)`,
});
const reload = { trigger: "body", run: () => location.reload(), expectUnloadPage: true };

const OPEN_DIALOG = [click(".o_owlboard_board_menu"), click(".o_owlboard_action_places")];
const IN_LIBRARY = { trigger: ".o_menu_brand:contains(Library)" };
const THIS_YEAR = { trigger: ".o_owlboard_period:contains(This year)" };
const OPEN_EMMA = [section("Books"), click(".o_data_cell:contains(Emma)")];

function choose(kind: string, label: string) {
    return [
        click(`.o_owlboard_places_dialog input[value=${kind}]`),
        {
            trigger: `#o_owlboard_place_key:has(option[value^=${kind}])`,
            run(this: { anchor: HTMLSelectElement }) {
                const option = [...this.anchor.options].find(({ text }) => text === label);
                this.anchor.value = option?.value ?? "";
                this.anchor.dispatchEvent(new Event("change", { bubbles: true }));
            },
        },
    ];
}

function add(label: string) {
    return [
        click(".o_owlboard_add_place:enabled"),
        { trigger: `.o_owlboard_place:contains(${label})` },
    ];
}

function remove(words: string) {
    return [
        click(`.o_owlboard_place:contains(${words}) .o_owlboard_remove_place:enabled`),
        { trigger: `.o_owlboard_places_dialog:not(:has(.o_owlboard_place:contains(${words})))` },
    ];
}

registry.category("web_tour.tours").add("owlboard_places", {
    steps: () => [
        ...OPEN_DIALOG,
        { trigger: ".o_owlboard_no_places" },
        ...choose("menu", "Library"),
        ...add("Library"),
        ...choose("page", "Book"),
        { trigger: "#o_owlboard_place_title", run: "edit Takings" },
        ...add("Takings"),
        ...choose("figures", "Library / Loans"),
        { trigger: ".o_owlboard_place_preview:contains(left out: Languages)" },
        ...add("Library / Loans"),
        click(".o_owlboard_close_places"),

        click(".o_navbar_apps_menu button"),
        click(".o_app:contains(Library)"),
        { trigger: "body:not(:has(.o_owlboard_board_menu))" },
        click(".o_navbar_apps_menu button"),
        click(".o_app:contains(Owlboard)"),
        { trigger: ".o_owlboard_board_menu" },
        click(".o_navbar_apps_menu button"),
        click(".o_app:contains(Library)"),
        ...OPEN_EMMA,
        click(".o_notebook .nav-link:contains(Takings)"),
        { trigger: ".o_notebook .o_owlboard_tile[aria-label=Earned]:contains(5.00)" },

        section("Loans"),
        click(".o_switch_view.o_list"),
        { trigger: ".o_list_view" },
        figure("Lent", "^3$"),
        figure("Earned", "15.00"),
        { trigger: ".o_searchview_input", run: "edit Beowulf" },
        click(".o_searchview_autocomplete .o-dropdown-item:contains(Book)"),
        figure("Lent", "^1$"),
        click(".o_switch_view.o_kanban"),
        { trigger: ".o_kanban_view" },
        figure("Earned", "10.00"),

        section("Desk"),
        click(".o_owlboard_period"),
        click(".o_owlboard_periods .dropdown-item:contains(This year)"),
        THIS_YEAR,
        reload,
        THIS_YEAR,
        IN_LIBRARY,
        // The board is then a breadcrumb, which the reload has to build again.
        click(".o_owlboard_tile[aria-label=Lent] .o_owlboard_value"),
        { trigger: ".o_list_view .o_data_row" },
        reload,
        click(".o_back_button"),
        THIS_YEAR,
        IN_LIBRARY,

        ...OPEN_DIALOG,
        { trigger: ".o_owlboard_places_dialog h5:focus" },
        ...remove("menu"),
        ...remove("Takings"),
        ...remove("Loans"),
        click(".o_owlboard_close_places"),
        { trigger: ".o_menu_sections:not(:contains(Desk))" },
        ...OPEN_EMMA,
        { trigger: ".o_form_view:not(:has(.nav-link:contains(Takings)))" },
        section("Loans"),
        click(".o_switch_view.o_list"),
        { trigger: ".o_list_view:has(.o_data_row):not(:has(.o_owlboard_strip))" },
    ],
});
