import { createThrowawayDatabase } from "../database/throwaway.mjs";
import { ADDON, EXAMPLE } from "../lib/paths.mjs";
import { freePort } from "../lib/ports.mjs";
import { step } from "../lib/steps.mjs";
import { serve } from "../server/web_server.mjs";

/**
 * Serves demo data with the example addon, for this command alone.
 * @param {import("../setup/odoo.mjs").Odoo} odoo
 * @param {{datedToday?: boolean}} [options]
 */
export async function openShowroom(odoo, options) {
    const database = await createThrowawayDatabase(odoo, "apps", options);
    await odoo.cluster.keepOffline(database);
    const boards = await step("Preparing the screens", async () => {
        await odoo.runTask(database, [`--init=${ADDON},${EXAMPLE}`, "--with-demo"]);
        return /** @type {Record<string, number>} */ (
            await odoo.call(database, "browser.showroom.prepare")
        );
    });
    const port = await freePort();
    await serve(odoo, database, port, []);
    return { boards, port };
}
