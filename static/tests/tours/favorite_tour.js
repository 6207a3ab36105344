// Generated from src/tours/favorite_tour.ts by build.mjs. Do not edit.
import { registry } from "@web/core/registry";
const click = (trigger) => ({ trigger, run: "click" });
const inApp = (app, shown) => ({
  trigger: "body:has(.o_menu_brand:text(".concat(app, ")) ").concat(shown)
});
const openMenu = click(".o_owlboard_favorites_toggle");
const open = (text) => [openMenu, click(".o_owlboard_favorite a:contains(".concat(text, ")"))];
const goTo = (app) => [click(".o_navbar_apps_menu button"), click(".o_app:text(".concat(app, ")"))];
const star = [
  click(".o-mail-Chatter .o_owlboard_star[aria-pressed=false]"),
  { trigger: ".o_notification:contains(Added to your favorites)" }
];
const travel = (from, by) => ({
  trigger: "body",
  async run() {
    do {
      await new Promise((resolve) => setTimeout(resolve, 50));
    } while (!from.test(location.pathname));
    history.go(by);
  }
});
const PIPELINE = inApp("CRM", ".o_opportunity_kanban");
const ORDER = inApp("Sales", ".o_form_view [name=order_line]");
const TASK = inApp("Project", ".o_form_view [name=name] textarea:value(Paint)");
const SEARCH = ".o_owlboard_favorites input";
const tours = registry.category("web_tour.tours");
tours.add("owlboard_favorite_places", {
  steps: () => [
    inApp("Purchase", ".o_form_view"),
    ...star,
    ...goTo("Inventory"),
    inApp("Inventory", ".o_kanban_view"),
    click(".o_menu_sections button:contains(Operations)"),
    click(".dropdown-item:text(Deliveries)"),
    click(".o_data_row td:contains(Heron)"),
    ...star,
    ...goTo("CRM"),
    PIPELINE,
    ...open("Perch"),
    inApp("Purchase", ".o_form_view [name=name]:text(Perch)"),
    openMenu,
    click(".o_owlboard_favorites [aria-label=Inventory] a:contains(Delivery · Heron Ltd)"),
    inApp("Inventory", ".o_form_view [name=partner_id] input:value(Heron Ltd)"),
    click(".o_breadcrumb a:text(Deliveries)"),
    inApp("Inventory", ".o_list_view .o_data_row:count(1)")
  ]
});
tours.add("owlboard_favorite_new", {
  steps: () => [
    PIPELINE,
    openMenu,
    { trigger: SEARCH, run: "edit invoice heron && press Enter" },
    inApp("Invoicing", ".o_form_view [name=partner_id] input:value(Heron Ltd)"),
    click(".o_form_button_create"),
    { trigger: ".o_form_view [name=partner_id] input:not(:value(Heron))" },
    { trigger: ".o_form_view [name=move_type]:contains(Customer Invoice)" },
    click(".o_form_button_cancel"),
    inApp("Invoicing", ".o_list_view .o_data_row:contains(Heron Ltd)")
  ]
});
tours.add("owlboard_favorite_history", {
  steps: () => [
    PIPELINE,
    click(".o_searchview_facet .o_facet_remove"),
    { trigger: ".o_searchview:not(:has(.o_searchview_facet))" },
    ...open("Quotation"),
    ORDER,
    travel(/\d$/, -1),
    PIPELINE,
    { trigger: ".o_searchview:not(:has(.o_searchview_facet))" },
    travel(/crm$/, 1),
    ORDER,
    ...open("Paint"),
    TASK,
    travel(/tasks/, -1),
    ORDER,
    travel(/\d$/, 1),
    TASK,
    travel(/tasks/, -2),
    PIPELINE,
    travel(/crm$/, 2),
    TASK,
    ...goTo("CRM"),
    PIPELINE,
    ...open("Paint"),
    TASK,
    click(".o_back_button:text(Barn)"),
    { trigger: ".o_kanban_view .o_last_breadcrumb_item:text(Barn)" }
  ]
});
tours.add("owlboard_favorite_dialog", {
  steps: () => [
    { trigger: ".o_kanban_group:first .o_kanban_record:contains(Roof)" },
    openMenu,
    { trigger: SEARCH, run: "press Escape" },
    { trigger: "body:not(:has(.o_owlboard_favorites))" },
    openMenu,
    { trigger: ".o_owlboard_favorite" },
    click(".o_control_panel"),
    { trigger: "body:not(:has(.o_owlboard_favorites))" },
    openMenu,
    click(".o_owlboard_favorite_dialog"),
    click(".modal button[name=action_set_won_rainbowman]"),
    {
      trigger: ".o_kanban_group:has(.o_column_title:contains(Won)) .o_kanban_record:contains(Roof)"
    }
  ]
});
tours.add("owlboard_favorite_phone", {
  steps: () => [
    { trigger: ".o-mail-Chatter-activity" },
    {
      trigger: ".o-mail-Chatter .o_owlboard_star",
      run({ anchor }) {
        const { left, right } = anchor.getBoundingClientRect();
        if (left < 0 || right > innerWidth || anchor.parentElement?.scrollLeft) {
          throw new Error("The star is at ".concat(left, " to ").concat(right, " of ").concat(innerWidth, " px."));
        }
      }
    },
    ...star,
    ...open("Roof"),
    { trigger: "body:not(:has(.o_owlboard_favorites)) .o_owlboard_star[aria-pressed=true]" }
  ]
});
