// Databases that last for one command. A lock shows that their command lives.
import { randomBytes } from "node:crypto";
import { onExit } from "../lib/command.mjs";
import { isLocked, lock, lockFile } from "../lib/locks.mjs";
import { remove } from "../lib/steps.mjs";
import { copyTemplate } from "./templates.mjs";

/**
 * @param {import("./cluster.mjs").Cluster} cluster
 * @param {string} name
 */
async function discard(cluster, name) {
    await cluster.drop(name);
    remove(lockFile(name));
}

/**
 * Also drops those that killed commands left behind.
 * @param {import("../setup/odoo.mjs").Odoo} odoo
 * @param {import("./templates.mjs").TemplateKind} kind
 * @param {{datedToday?: boolean}} [options]
 */
export async function createThrowawayDatabase(odoo, kind, options) {
    for (const name of (await odoo.cluster.list()).keys()) {
        if (/^run_[0-9a-f]{8}_[a-z]+$/.test(name) && !isLocked(name)) {
            await discard(odoo.cluster, name);
        }
    }
    const name = `run_${randomBytes(4).toString("hex")}_${kind}`;
    await lock(name);
    onExit(() => discard(odoo.cluster, name));
    await copyTemplate(odoo, kind, name, options);
    return name;
}
