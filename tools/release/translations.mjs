import assert from "node:assert/strict";
import { createThrowawayDatabase } from "../database/throwaway.mjs";
import { ADDON } from "../lib/paths.mjs";

/**
 * @param {import("../setup/odoo.mjs").Odoo} odoo
 * @param {"update" | "problems"} job a function of catalogs.py
 */
export async function onCatalogs(odoo, job) {
    // With the apps, since the labels of our fields on their models are listed for each model.
    const database = await createThrowawayDatabase(odoo, "apps");
    await odoo.runTask(database, [`--init=${ADDON}`]);
    return /** @type {string[]} */ (await odoo.call(database, `release.catalogs.${job}`));
}

/**
 * @param {import("../setup/odoo.mjs").Odoo} odoo
 * @returns {Promise<Record<string, () => Promise<void>>>}
 */
export async function translationChecks(odoo) {
    const problems = await onCatalogs(odoo, "problems");
    return { "npm run translations": async () => assert.deepEqual(problems, []) };
}
