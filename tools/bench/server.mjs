// What is measured inside one Odoo process.
import { demoDatabase, ensureLedger, ensureOrders } from "./databases.mjs";
import { createThrowawayDatabase } from "../database/throwaway.mjs";
import { fact, faster, within } from "./lines.mjs";

/** @typedef {import("../setup/odoo.mjs").Odoo} Odoo */
/** @typedef {import("./lines.mjs").Comparison} Comparison */

/** @param {unknown} answer */
const byName = (answer) => (/** @type {string} */ name) =>
    /** @type {Comparison} */ (/** @type {Record<string, unknown>} */ (answer)[name]);

/** @param {Odoo} odoo */
export async function measureEngine(odoo) {
    const [small, large] = [await ensureOrders(odoo, 100_000), await ensureOrders(odoo, 1_000_000)];
    const found = byName(await odoo.call(large, "bench.engine.measure", small));
    return [
        faster("Reference board, nothing cached", found("reference"), 4),
        within("The same, against one bare scan", found("scan")),
        faster("Sales preset on `sale.report`", found("report"), 2.5),
        faster("Record rules and three currencies", found("rules"), 2.5),
        faster("Reference board, data unchanged", found("cached"), 40),
        within("One lone KPI", found("lone"), 1.1),
        within("The same, against a read that also converts", found("lone_converted")),
        within("Reference board, against 100,000 orders", found("board_growth"), 10),
        within("Its memory", found("board_memory"), 1.1, "KB"),
        within("Top 10 of 100,000 groups, against 100,000 orders", found("top_growth"), 10),
        within("Its memory", found("top_memory"), 1.1, "KB"),
    ];
}

/** @param {Odoo} odoo */
export async function measureLive(odoo) {
    const database = await ensureOrders(odoo, 1_000_000);
    const found = byName(await odoo.call(database, "bench.live.measure_sales"));
    return [
        within(
            "Sales board, after another user changes or cancels an old order",
            found("changed"),
            2,
        ),
        within("After a write to a field that no figure reads", found("unread")),
        within("With the worker's caches emptied, as after a restart", found("restart"), 3),
        within("On the next day", found("tomorrow"), 3),
        within("From nothing", found("nothing"), 16),
        within("Making its parts, in the scheduled action", found("upkeep")),
        fact("Their size", `${Math.round(found("size").ours)} MB`),
    ];
}

/** @param {Odoo} odoo */
export async function measureInvoicing(odoo) {
    const database = await ensureLedger(odoo, 1_000_000);
    const found = byName(await odoo.call(database, "bench.live.measure_invoicing"));
    return [
        within(
            "Invoicing board, after another user pays or resets an old invoice",
            found("changed"),
        ),
        within("From nothing", found("nothing")),
    ];
}

/** @param {Odoo} odoo */
export async function measureGrowth(odoo) {
    const [small, large] = [
        await ensureOrders(odoo, 1_000_000),
        await ensureOrders(odoo, 10_000_000),
    ];
    const found = byName(await odoo.call(large, "bench.live.measure_growth", small));
    return [
        within(
            "Sales board after a change, at 10,000,000 orders against 1,000,000",
            found("changed"),
            3,
        ),
        within("From nothing, against one bare scan of those", found("nothing")),
        within("Making its parts", found("upkeep")),
        fact("Their size", `${Math.round(found("size").ours)} MB`),
    ];
}

/** @param {Odoo} odoo */
export async function measureFootprint(odoo) {
    const without = await createThrowawayDatabase(odoo, "apps");
    const found = byName(
        await odoo.call(await demoDatabase(odoo), "bench.footprint.measure", without),
    );
    const added = (found("bundle").ours - found("bundle").theirs) / 1000;
    return [
        within("Creating and confirming an order", found("orders"), 1.03),
        within("Its SQL statements", found("order_statements"), Infinity, "statements"),
        within("Writing to a model that nothing watches", found("unwatched"), 1, "statements"),
        within("One such write, with its commit", found("unwatched_commit")),
        fact(
            "Added to `web.assets_backend`",
            `${added.toFixed(1)} KB gzipped`,
            "at most 30",
            added <= 30,
        ),
    ];
}
