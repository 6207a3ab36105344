// Every screen, wide and on a phone, with Owl checking props: no warning, overflow or axe fault.
import assert from "node:assert/strict";
import { join } from "node:path";
import { createLogFolder } from "../checks/log_folder.mjs";
import { openPage } from "../browser/pages.mjs";
import { SCREENS, show } from "../browser/screens.mjs";
import { openShowroom } from "../browser/showroom.mjs";
import { paperChecks } from "./paper_checks.mjs";

const SIZES = {
    wide: { viewport: { width: 1440, height: 900 } },
    phone: { viewport: { width: 375, height: 720 }, hasTouch: true, isMobile: true },
};

/** In the page: what axe finds serious in the addon's own elements. */
async function accessibilityFaults() {
    const { axe } = /** @type {{axe: import("axe-core")}} */ (/** @type {unknown} */ (window));
    const include = [
        ...document.querySelectorAll("[class*=o_owlboard_]:not(.o_owlboard_embedded)"),
    ];
    const odoosParts = [
        ".o_control_panel_breadcrumbs",
        ".o_control_panel_navigation > button:has(.fa-search)",
        ".o_cp_searchview",
        ".o_cp_pager",
        ".o_cp_switch_buttons",
        ".o_search_panel",
        ".o_owlboard_embedded",
        ".o_owlboard_figure_list > .o_list_renderer",
        ".o_domain_selector",
    ];
    // What Odoo's keyboard navigation and its select menu put on their elements.
    const odoosAttributes = /aria-selected|o-dropdown|selectMenuAutocompleteOff/;
    const { violations } = include.length
        ? await axe.run({ include, exclude: odoosParts })
        : { violations: [] };
    return violations
        .filter(({ impact }) => impact === "serious" || impact === "critical")
        .flatMap(({ id, nodes }) =>
            nodes
                .map(
                    ({ html, failureSummary }) =>
                        `${id}: ${html.slice(0, 160)} ${failureSummary?.split("\n")[1]}`,
                )
                .filter(
                    (fault) =>
                        !(
                            /^(aria-allowed-attr|autocomplete-valid)/.test(id) &&
                            odoosAttributes.test(fault)
                        ),
                ),
        );
}

/**
 * @param {import("../setup/odoo.mjs").Odoo} odoo
 * @param {import("playwright-core").Browser} browser
 * @returns {Promise<Record<string, () => Promise<void>>>}
 */
export async function screenChecks(odoo, browser) {
    return checksOfShowroom(browser, await openShowroom(odoo));
}

/**
 * @param {import("playwright-core").Browser} browser
 * @param {{port: number, boards: Record<string, number>}} showroom
 */
export async function checksOfShowroom(browser, { port, boards }) {
    const { default: axe } = await import("axe-core");
    const pictures = createLogFolder();
    /** @type {Record<string, () => Promise<void>>} */
    const checks = {};
    for (const [size, options] of Object.entries(SIZES)) {
        const first = await openPage(browser, port, "admin", options);
        await first.goto("/odoo/action-base.action_res_bank_form?debug=1");
        await first.close();
        for (const [name, screen] of Object.entries(SCREENS)) {
            checks[`${name}, ${size}`] = async () => {
                const page = await first.context().newPage();
                /** @type {string[]} */
                const faults = [];
                page.on("pageerror", (error) => faults.push(String(error)));
                page.on("console", (message) => {
                    if (["warning", "error"].includes(message.type())) {
                        faults.push(message.text());
                    }
                });
                try {
                    await show(page, { ...screen, ...(size === "phone" && screen.phone) }, boards);
                    assert.equal(await page.locator(".o_owlboard_tile_error").count(), 0);
                    assert.ok(
                        await page.evaluate(
                            () => document.documentElement.scrollWidth <= innerWidth,
                        ),
                    );
                    await page.evaluate(axe.source);
                    assert.deepEqual(
                        [...faults, ...(await page.evaluate(accessibilityFaults))],
                        [],
                    );
                } finally {
                    await page.screenshot({ path: join(pictures, `${name}-${size}.png`) });
                    await page.close();
                }
            };
        }
    }
    return { ...checks, ...paperChecks(browser, port) };
}
