// What leaves the screen, as a print or a picture, holds every row and says what it is of.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { openPage } from "../browser/pages.mjs";
import { show } from "../browser/screens.mjs";

const ROWS = 18;
const TILE = {
    name: "Customers",
    kind: "table",
    w: 6,
    h: 4,
    query: {
        model: "sale.order",
        measure: "amount_untaxed:sum",
        date_field: "date_order",
        groupby: ["partner_id"],
        limit: ROWS,
    },
};
const SCOPE = /Last 365 days \(.*\d{4}\)/;

/**
 * A board with a table that scrolls, filtered on confirmed orders.
 * @param {import("playwright-core").Browser} browser
 * @param {number} port
 */
async function openLongTable(browser, port) {
    const page = await openPage(browser, port);
    const board = { name: "Paper", period: "last_365_days", tile_ids: [[0, 0, TILE]] };
    const params = { model: "owlboard.board", method: "create", args: [board], kwargs: {} };
    const answer = await page.request.post("/web/dataset/call_kw", { data: { params } });
    const path = `/odoo/owlboard/${(await answer.json()).result}`;
    await show(page, { path, clicks: [".o_owlboard_add_filter"], shows: "[role=menu]" }, {});
    await page.locator(".o_owlboard_options").getByText("Status", { exact: true }).click();
    await page.locator(".o_owlboard_options").getByText("Sales Order", { exact: true }).click();
    await page.keyboard.press("Escape");
    await page.locator(".o_owlboard_scope", { hasText: "Status" }).waitFor({ state: "attached" });
    assert.ok((await hiddenHeight(page)) > 0);
    return page;
}

/** @param {import("playwright-core").Page} page */
function hiddenHeight(page) {
    return page
        .locator(".o_owlboard_tile .o_owlboard_scroller")
        .evaluate((it) => it.scrollHeight - it.clientHeight);
}

/**
 * @param {import("playwright-core").Browser} browser
 * @param {number} port
 * @returns {Record<string, () => Promise<void>>}
 */
export function paperChecks(browser, port) {
    return {
        async "a print of a long table"() {
            const page = await openLongTable(browser, port);
            await page.emulateMedia({ media: "print" });
            assert.equal(await hiddenHeight(page), 0);
            const text = await page.locator(".o_owlboard_dashboard").innerText();
            for (const named of [SCOPE, /Status: Sales Order/, /My Company/]) {
                assert.match(text, named);
            }
            await page.close();
        },
        async "a picture of a long table"() {
            const page = await openLongTable(browser, port);
            // The picture is drawn from an SVG, whose text can still be read.
            const drawn = page.evaluate(
                () =>
                    new Promise((resolve) => {
                        const { decode } = Image.prototype;
                        Image.prototype.decode = function () {
                            resolve(decodeURIComponent(this.src));
                            return decode.call(this);
                        };
                    }),
            );
            await page.click(".o_owlboard_tile_menu");
            const [download] = await Promise.all([
                page.waitForEvent("download"),
                page.click(".o_owlboard_action_png"),
            ]);
            for (const named of [SCOPE, /Status: Sales Order/, /font-family: odoo_ui_icons; src/]) {
                assert.match(await drawn, named);
            }
            const pngHeight = readFileSync(await download.path()).readUInt32BE(20);
            const table = await page.locator(".o_owlboard_tile table").boundingBox();
            assert.ok(table && pngHeight / 2 > table.height);
            await page.close();
        },
    };
}
