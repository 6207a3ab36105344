import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";

/**
 * A folder with these files, which lasts as long as the test.
 * @param {import("node:test").TestContext} test
 * @param {Record<string, string>} files
 */
export function folderWith(test, files) {
    const root = mkdtempSync(join(tmpdir(), "owlboard-"));
    test.after(() => rmSync(root, { recursive: true, force: true }));
    for (const [path, content] of Object.entries(files)) {
        mkdirSync(dirname(join(root, path)), { recursive: true });
        writeFileSync(join(root, path), content);
    }
    return root;
}

/**
 * An addon with these files, and the little of Odoo that the build looks at.
 * @param {import("node:test").TestContext} test
 * @param {Record<string, string>} files
 */
export function addonWith(test, files) {
    const root = folderWith(test, {
        "__manifest__.py": '{"depends": ["mail"]}',
        "odoo/mail/__manifest__.py": "{'depends': [\n 'web',  # not sale\n]}",
        "odoo/web/static/src/core/l10n/translation.js": "",
        "odoo/web/static/src/core/registry.js": "",
        "odoo/web/static/tests/web_test_helpers.js": "",
        "odoo/sale/static/src/product.js": "",
        ...files,
    });
    return { root, odoo: join(root, "odoo") };
}
