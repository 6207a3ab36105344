// Every screen of the addon, on demo data with the example addon: an address, then what to click.

/** @typedef {{path: string, clicks?: string[], types?: string[], shows: string, height?: number, phone?: object}} Screen */

const SALES = "/odoo/owlboard/BOARD_sales";
const CHART = ".o_owlboard_tile canvas";
const RANKED = ".o_owlboard_leaderboard li button";
/** @param {string} item */
const tileMenu = (item) => ({
    path: SALES,
    clicks: [".o_owlboard_tile_menu", `.o_owlboard_action_${item}`],
    shows: ".modal-body",
});
/** @param {string} item */
const boardMenu = (item) => ({
    path: SALES,
    clicks: [".o_owlboard_board_menu", `.o_owlboard_action_${item}`],
    shows: ".modal-body",
});

/** @type {Record<string, Screen>} */
export const SCREENS = {
    "sales-board": { path: SALES, shows: CHART },
    ...Object.fromEntries(
        ["crm", "project", "purchase", "inventory", "invoicing", "activities", "company"].map(
            (name) => [
                `${name}-board`,
                { path: `/odoo/owlboard/BOARD_${name}`, shows: CHART, height: 1300 },
            ],
        ),
    ),
    "figure-list": {
        path: "/odoo/owlboard/BOARD_invoicing",
        clicks: [
            ".o_owlboard_tile:has(.o_owlboard_tile_title:text-is('Overdue')) .o_owlboard_value",
        ],
        shows: ".o_owlboard_figure_bar .fw-bolder",
        height: 520,
    },
    "edit-mode": { path: SALES, clicks: [".o_owlboard_edit"], shows: ".o_owlboard_edit_item" },
    "tile-editor": {
        path: SALES,
        clicks: [".o_owlboard_edit", ".o_owlboard_edit_tile"],
        shows: ".o_owlboard_editor_preview .o_owlboard_value",
    },
    "first-step": {
        path: SALES,
        clicks: [".o_owlboard_edit", ".o_owlboard_add_tile"],
        shows: ".o_owlboard_offer",
    },
    "records-form": {
        path: SALES,
        clicks: [
            ".o_owlboard_edit",
            ".o_owlboard_add_tile",
            ".o_owlboard_by_fields",
            "[data-model]",
        ],
        shows: ".o_owlboard_editor_preview .o_owlboard_value",
    },
    ask: {
        ...boardMenu("ask"),
        types: [".o_owlboard_ask_text", "top 5 customers by revenue last quarter"],
        shows: ".o_owlboard_answer .o_owlboard_row",
        height: 800,
    },
    "period-menu": { path: SALES, clicks: [".o_owlboard_period"], shows: ".o_owlboard_periods" },
    "stepped-period": {
        path: SALES,
        clicks: [".o_owlboard_period_back", ".o_owlboard_compare"],
        shows: ".dropdown-item[aria-checked=true]",
    },
    map: {
        ...boardMenu("ask"),
        types: [".o_owlboard_ask_text", "revenue by country this year as a map"],
        shows: ".o_owlboard_answer .o_owlboard_map canvas",
        height: 800,
    },
    treemap: {
        ...boardMenu("ask"),
        types: [".o_owlboard_ask_text", "revenue by category and product this year as a treemap"],
        shows: ".o_owlboard_answer canvas",
        height: 800,
    },
    "board-list": {
        path: SALES,
        clicks: [".o_owlboard_switcher"],
        shows: ".o_owlboard_options .dropdown-item",
    },
    indicator: {
        path: "/odoo/owlboard-indicators",
        clicks: [".o_data_cell"],
        shows: ".o_owlboard_definition .o_owlboard_value",
    },
    "add-to-owlboard": {
        path: "/odoo/crm?view_type=graph",
        clicks: [".o_control_panel .o_cp_action_menus button", ".o_owlboard_add_tile"],
        shows: ".o_owlboard_add_preview canvas",
        height: 700,
    },
    "board-menu": {
        path: SALES,
        clicks: [".o_owlboard_board_menu"],
        shows: ".o_owlboard_action_export",
        height: 400,
    },
    "tile-menu": {
        path: SALES,
        clicks: [".o_owlboard_tile_menu"],
        shows: ".o_owlboard_action_changes",
        height: 570,
    },
    "dig-menu": { path: SALES, clicks: [RANKED], shows: ".o_owlboard_dig_split" },
    "dig-search": {
        path: SALES,
        clicks: [RANKED, ".o_owlboard_dig_more"],
        shows: ".o_owlboard_options .dropdown-item",
    },
    split: {
        path: SALES,
        clicks: [RANKED, ".o_owlboard_dig_split:has(.fa-sitemap)"],
        shows: ".o_owlboard_trail_total:not(:empty)",
    },
    changes: { ...tileMenu("changes"), shows: ".o_owlboard_changes" },
    "changes-of-ratio": {
        path: SALES,
        clicks: [
            ".o_owlboard_tile[aria-label^='Average'] .o_owlboard_tile_menu",
            ".o_owlboard_action_changes",
        ],
        shows: ".o_owlboard_changes",
    },
    explanation: tileMenu("explain"),
    data: tileMenu("data"),
    alert: tileMenu("alert"),
    digest: boardMenu("digest"),
    places: { ...boardMenu("places"), shows: ".o_owlboard_place", height: 640 },
    "list-figures": { path: "/odoo/sales", shows: ".o_owlboard_strip_value", height: 480 },
    "contact-page": {
        path: "/odoo/res.partner/BOARD_customer",
        clicks: [".o_notebook .nav-link[name^=owlboard_placement]"],
        shows: `.o_notebook ${CHART}`,
        height: 1000,
    },
    targets: {
        path: "/odoo/owlboard-targets?dimension=user_id",
        shows: ".o_owlboard_target_grid input",
    },
    pace: { path: `${SALES}?period=this_month`, shows: ".o_owlboard_outlook", height: 960 },
    "wall-settings": boardMenu("wall"),
    wall: { path: "/odoo/owlboard-wall?boards=BOARD_sales", shows: CHART },
    "kanban-cues": { path: "/odoo/crm", shows: ".o_owlboard_cue_legend button", height: 700 },
    "cue-settings": {
        path: "/odoo/owlboard-cues",
        clicks: [".o_data_cell"],
        shows: ".o_domain_selector",
    },
    favorites: {
        path: "/odoo/crm",
        clicks: [".o_owlboard_favorites_toggle"],
        shows: ".o_owlboard_favorite",
        height: 520,
    },
    summary: {
        path: "/odoo/orders?view_type=list",
        clicks: [".o_owlboard_summary"],
        shows: ".o_owlboard_summary_popover",
        phone: { path: "/odoo/books" },
        height: 560,
    },
    widgets: { path: "/odoo/books?view_type=list", shows: ".o_owlboard_sparkline", height: 560 },
    "widgets-form": { path: "/odoo/books/1", shows: ".o_owlboard_record_gauge", height: 640 },
    "widget-tile": {
        path: "/odoo/books?view_type=kanban",
        shows: ".o_owlboard_value",
        height: 620,
    },
    "widget-board": {
        path: "/odoo/books/1",
        clicks: [".nav-link[name=dashboard]"],
        shows: ".o_owlboard_embedded_board canvas",
        height: 1000,
    },
    "dashboard-view": { path: "/odoo/loans?view_type=dashboard", shows: ".o_pivot table" },
    "m2m-group": {
        path: "/odoo/books?view_type=m2m_group",
        shows: ".o_owlboard_m2m_card",
        phone: { clicks: [".o_cp_switch_buttons button", ".o-dropdown-item:has(.fa-id-card-o)"] },
        height: 640,
    },
    "reading-room": { path: "/odoo/reading-room", shows: ".o_room_book", height: 640 },
    "own-component": {
        path: "/odoo/reading-room?route=/figures",
        shows: ".o_owlboard_embedded_board canvas",
    },
    "stage-report": { path: "/odoo/stage-analysis", shows: ".o_owlboard_dashboard_parts canvas" },
    "activity-report": {
        path: "/odoo/activity-analysis",
        shows: ".o_owlboard_dashboard_parts canvas",
    },
};

/**
 * @param {import("playwright-core").Page} page
 * @param {Screen} screen
 * @param {Record<string, number>} boards the ids of the presets
 */
export async function show(page, { path, clicks = [], types: [input, text] = [], shows }, boards) {
    await page.goto(path.replace(/BOARD_(\w+)/, (_all, name) => String(boards[name])));
    for (const selector of clicks) {
        await page.locator(selector).first().waitFor({ state: "attached" });
        await settle(page);
        await page.locator(selector).first().dispatchEvent("click");
    }
    if (input && text) {
        await page.fill(input, text);
    }
    await page.locator(shows).first().waitFor();
    await settle(page);
}

/**
 * Until no answer has come for as long as a chart takes to grow.
 * @param {import("playwright-core").Page} page
 */
function settle(page) {
    return page.waitForFunction(() => {
        const calls = /** @type {PerformanceResourceTiming[]} */ (
            performance.getEntriesByType("resource")
        );
        const last = Math.max(...calls.map(({ responseEnd }) => responseEnd));
        const isMoving = document
            .getAnimations()
            .some(
                ({ playState, effect }) =>
                    playState === "running" && effect?.getTiming().iterations !== Infinity,
            );
        return (
            !isMoving &&
            !document.querySelector("[aria-busy=true]") &&
            performance.now() > last + 700
        );
    });
}
