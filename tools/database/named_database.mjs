// The databases that people keep: created on first use, upgraded when the addon changes, and
// never dropped by the tools.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ToolError } from "../lib/command.mjs";
import { listFiles } from "../lib/files.mjs";
import { withLock } from "../lib/locks.mjs";
import { ADDON, ROOT, digest } from "../lib/paths.mjs";
import { step } from "../lib/steps.mjs";
import { copyTemplate, chosenTemplate } from "./templates.mjs";

/**
 * Whether a change to this file may need an upgrade. Assets need none.
 * @param {string} path from the checkout's root
 */
export function isServerFile(path) {
    return (
        /\.(py|xml|csv|json|po|sql)$/.test(path) &&
        !/^(src|static|tests|tools|docs|examples)\/|^[^/]+\.json$/.test(path)
    );
}

export function addonFingerprint() {
    const files = listFiles(ROOT).filter(isServerFile);
    return digest(...files.flatMap((path) => [path, readFileSync(join(ROOT, path))]));
}

export function chosenDatabase() {
    const name = process.env.OWLBOARD_DB || "owlboard";
    if (!/^[a-z][\w-]{0,62}$/i.test(name) || /^(postgres$|template|run_)/.test(name)) {
        throw new ToolError(
            `OWLBOARD_DB cannot be "${name}". Use letters, digits, "_" and "-"; ` +
                `"postgres", "template..." and "run_..." are reserved.`,
        );
    }
    return name;
}

/**
 * @param {import("../setup/odoo.mjs").Odoo} odoo
 * @param {string} name
 * @param {{install?: boolean, seed?: boolean}} [options] `install: false` leaves the addon to the
 *     caller, and `seed` gives a new database the demo company
 */
export async function ensureNamedDatabase(odoo, name, { install = true, seed = false } = {}) {
    const kind = chosenTemplate();
    await withLock(`database-${name}`, async () => {
        const installed = (await odoo.cluster.list()).get(name);
        if (installed === undefined) {
            await copyTemplate(odoo, kind, name, { datedToday: true });
        }
        await odoo.cluster.keepOffline(name);
        const fingerprint = addonFingerprint();
        if (install && installed !== fingerprint) {
            await step(`${installed ? "Upgrading" : "Installing"} Owlboard in "${name}"`, () =>
                odoo.runTask(name, [`--init=${ADDON}`, `--update=${ADDON}`]),
            );
            if (seed && !installed && kind !== "mail") {
                await step("Adding two years of business", () =>
                    odoo.call(name, "demo.company.seed"),
                );
            }
            await odoo.cluster.setNote(name, fingerprint);
        }
    });
}
