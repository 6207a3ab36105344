// Odoo's spreadsheets ship other versions of these plug-ins, and load Chart.js anew. So ours are
// not copied as scripts that register themselves, but bundled as functions of a Chart.js.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";

/**
 * @param {string} root
 * @param {string} name of the npm package
 * @param {{global: string, parts: string[]}} plugin the function's name, and what it gives
 * @returns {[string, string][]} the name and content of each file
 */
export function chartPluginFiles(root, name, { global, parts }) {
    const { outputFiles, metafile } = buildSync({
        stdin: { contents: `export { ${parts.join()} } from "${name}";`, resolveDir: root },
        absWorkingDir: root,
        // The output must not depend on where node_modules really is.
        preserveSymlinks: true,
        bundle: true,
        minify: true,
        format: "cjs",
        target: "es2022",
        // Odoo's minifier misreads nested template literals.
        supported: { "template-literal": false },
        tsconfigRaw: {},
        external: ["chart.js"],
        legalComments: "none",
        metafile: true,
        write: false,
    });
    const script = [
        `/*! ${name}, with its dependencies. See LICENSE beside this file. */`,
        `globalThis.${global} = function (Chart) {`,
        `"use strict";`,
        `const module = {};`,
        `const require = (path) => (path === "chart.js" ? Chart : Chart.helpers);`,
        `${outputFiles[0]?.text}return module.exports;`,
        `};\n`,
    ];
    const packages = Object.values(metafile.outputs)
        .flatMap(({ inputs }) => Object.keys(inputs))
        .flatMap((path) => /^node_modules\/([^/]+)/.exec(path)?.[1] ?? []);
    const licences = [...new Set([name, ...packages.sort()])].map(
        (it) => `# ${it}\n\n${readFileSync(join(root, "node_modules", it, "LICENSE"), "utf8")}`,
    );
    return [
        [`${name}.js`, script.join("\n")],
        ["LICENSE", licences.join("\n")],
    ];
}
