import { cookie } from "@web/core/browser/cookie";
import { registry } from "@web/core/registry";

const click = (trigger: string) => ({ trigger, run: "click" });
const type = (trigger: string, text: string) => ({ trigger, run: `edit ${text}` });
const ask = (text: string) => type(".o_owlboard_ask_text", text);
const chip = (value: string) => click(`.o_owlboard_chip[data-value=${value}] input`);
const row = (within: string, label: string, value: string) => ({
    trigger: `${within} .o_owlboard_row:contains(${label}):contains(${value})`,
});
const PREVIEW = ".o_owlboard_editor_preview";
const addTile = [click(".o_owlboard_confirm_tile"), { trigger: "body:not(:has(.modal))" }];

const tours = registry.category("web_tour.tours");

/** The test gives the three questions in its user's language. */
tours.add("owlboard_questions", {
    steps: () => {
        const text = decodeURIComponent(String(cookie.get("owlboard_questions")));
        const [revenue = "", winRate = "", owing = ""] = text.split("|");
        return [
            click(".o_owlboard_edit"),
            click(".o_owlboard_first_tile"),
            ask(revenue),
            row(PREVIEW, "Bel", "700"),
            ...addTile,
            click(".o_owlboard_add_tile"),
            ask(`${winRate} zzz`),
            { trigger: ".o_owlboard_ignored:contains(zzz)" },
            row(PREVIEW, "Seller", "75"),
            ...addTile,
            click(".o_owlboard_save"),
            click(".o_owlboard_dashboard .o_owlboard_row:contains(Seller)"),
            click(".o_owlboard_dig_records"),
            { trigger: ".o_owlboard_figure_bar:contains(75)" },
            { trigger: ".o_pager_limit:text(3)" },
            click(".o_owlboard_figure_part:last"),
            { trigger: ".o_pager_limit:text(1)" },
            { trigger: "body", run: "press Control+k" },
            type(".o_command_palette_search input", owing),
            click(`.o_command:contains(Owlboard):contains(${owing.slice(0, 8)})`),
            row(".o_owlboard_answer", "Owl Customer", "420"),
            click(".o_owlboard_add_answer"),
            click(".o_owlboard_add_dialog .modal-footer .btn-primary"),
            click(".o_notification .btn-primary, .o_notification .btn-link"),
            row(".o_owlboard_dashboard", "Owl Customer", "420"),
        ];
    },
});

tours.add("owlboard_own_indicator", {
    steps: () => [
        click(".o_list_button_add"),
        type("[name=name] input", "All orders"),
        type(".o_owlboard_ask_model input", "Sales Order"),
        click(".o_model_selector_sale_order > *"),
        { trigger: ".o_owlboard_definition .o_owlboard_value:text(2)" },
        { trigger: ".o_owlboard_dimensions:contains(Salesperson)" },
        click(".o_form_button_save"),
        { trigger: ".o_form_saved [name=key] input:value(custom.all_orders)" },
        click(".o_form_button_create"),
        { trigger: ".o_owlboard_suggested_models" },
        type("[name=name] input", "Kept"),
        chip("formula"),
        type(".o_owlboard_formula_text", "orderz /"),
        { trigger: ".o_owlboard_formula_fault:contains(orderz)" },
        type(".o_owlboard_formula_text", "orders /"),
        {
            trigger: ".o_owlboard_definition select:contains(All orders)",
            run: "select custom.all_orders",
        },
        { trigger: ".o_owlboard_definition .o_owlboard_value:contains(0.50)" },
        click(".o_form_button_save"),
        { trigger: ".o_form_saved [name=key] input:value(custom.kept)" },
        click(".o_menu_sections a:contains(Dashboards)"),
        click(".o_owlboard_switcher"),
        type(".o_owlboard_boards_menu input", "mine"),
        click(".o_owlboard_options:not(:contains(Sales)) .dropdown-item:contains(Mine)"),
        { trigger: ".o_last_breadcrumb_item:contains(Mine)" },
        click(".o_owlboard_edit"),
        click(".o_owlboard_first_tile"),
        click(".o_owlboard_offer[data-indicator='custom.kept']"),
        { trigger: `${PREVIEW} .o_owlboard_value:contains(0.50)` },
        chip("country_id"),
        chip("this_year"),
        row(PREVIEW, "Belgium", "0.50"),
        ...addTile,
        click(".o_owlboard_save"),
        { trigger: ".o_owlboard_dashboard .o_owlboard_tile" },
    ],
});
