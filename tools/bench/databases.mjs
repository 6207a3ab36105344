import { copyTemplate } from "../database/templates.mjs";
import { ensureNamedDatabase } from "../database/named_database.mjs";
import { createThrowawayDatabase } from "../database/throwaway.mjs";
import { withLock } from "../lib/locks.mjs";
import { ADDON } from "../lib/paths.mjs";
import { step } from "../lib/steps.mjs";

/** @typedef {(odoo: import("../setup/odoo.mjs").Odoo, count: number) => Promise<string>} Seeding */

/** @type {Seeding} */
export const ensureOrders = (odoo, count) => ensureSeeded(odoo, "seed", count, "orders");

/** @type {Seeding} */
export const ensureLedger = (odoo, count) => ensureSeeded(odoo, "ledger", count, "items");

/**
 * It is kept for later runs of the same day, since its records are dated up to today.
 * @param {import("../setup/odoo.mjs").Odoo} odoo
 * @param {string} seeder the Python module
 * @param {number} count
 * @param {string} things
 */
async function ensureSeeded(odoo, seeder, count, things) {
    const prefix = things === "orders" ? `bench_${count}_` : `bench_${things}_${count}_`;
    const name = prefix + new Date().toISOString().slice(0, 10).replaceAll("-", "");
    await withLock(name, async () => {
        const known = [...(await odoo.cluster.list()).keys()];
        if (known.includes(name)) {
            return;
        }
        for (const old of known.filter((other) => other.startsWith(prefix))) {
            await odoo.cluster.drop(old);
        }
        const unfinished = `${prefix}unfinished`;
        await copyTemplate(odoo, "apps", unfinished);
        await step(`Making ${count.toLocaleString("en")} ${things}`, async () => {
            await odoo.runTask(unfinished, [`--init=${ADDON}`]);
            await odoo.call(unfinished, `bench.${seeder}.seed_and_settle`, count);
        });
        await odoo.cluster.rename(unfinished, name);
    });
    await ensureNamedDatabase(odoo, name);
    return name;
}

/** @type {Promise<string> | undefined} */
let demo;

/**
 * Odoo's demo data with the addon, for this run.
 * @param {import("../setup/odoo.mjs").Odoo} odoo
 */
export function demoDatabase(odoo) {
    return (demo ??= createThrowawayDatabase(odoo, "apps", { datedToday: true }).then(
        async (name) => {
            await odoo.cluster.keepOffline(name);
            await odoo.runTask(name, [`--init=${ADDON}`]);
            return name;
        },
    ));
}
