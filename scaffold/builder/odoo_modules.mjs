import { existsSync } from "node:fs";
import { join } from "node:path";
import { readIfExists } from "./files.mjs";

/** @typedef {import("./layout.mjs").Role} Role */

/** @param {string} addonFolder */
function declaredDependencies(addonFolder) {
    const manifest = (readIfExists(join(addonFolder, "__manifest__.py")) ?? "").replace(/#.*/g, "");
    const list = /["']depends["']\s*:\s*\[([^\]]*)\]/.exec(manifest)?.[1];
    return list?.match(/\w+/g) ?? [];
}

/**
 * Tells which of Odoo's modules the addon can count on.
 * @param {string} root the addon
 * @param {string} [odooAddons] without Odoo's source, only the form of a name is checked
 * @returns {(name: string, importer: Role) => string | undefined} why a name would not load
 */
export function odooModuleChecker(root, odooAddons) {
    const installed = new Set(declaredDependencies(root));
    if (odooAddons) {
        for (const addon of installed) {
            declaredDependencies(join(odooAddons, addon)).forEach((name) => installed.add(name));
        }
    }
    return (name, importer) => {
        const forTests = /^@odoo\/hoot(-dom|-mock)?$|^@\w+\/\.\.\/tests\//.test(name);
        if (forTests && importer === "source") {
            return "is there only in tests. Import it from a test or a test helper.";
        }
        if (/^@odoo\/(owl|hoot|hoot-dom|hoot-mock)$/.test(name)) {
            return undefined;
        }
        const [, addon, path] = /^@(\w+)\/(.+)$/.exec(name) ?? [];
        if (!addon || !path || (odooAddons && !installed.has(addon))) {
            return "belongs to no addon that the manifest depends on. Odoo loads nothing else.";
        }
        if (path.endsWith(".js")) {
            return "never resolves in Odoo. Drop the `.js`.";
        }
        if (!odooAddons) {
            return undefined;
        }
        const file = join(odooAddons, addon, "static", "src", path);
        return existsSync(`${file}.js`) || existsSync(join(file, "index.js"))
            ? undefined
            : "does not exist in Odoo. Check the path.";
    };
}
