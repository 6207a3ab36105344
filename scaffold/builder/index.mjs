// What the build.mjs of an addon made from the template calls. Keep its name and arguments.
import { readFileSync } from "node:fs";
import { join, relative } from "node:path";
import ts from "typescript";
import { listFiles, readIfExists } from "./files.mjs";
import { odooModuleChecker } from "./odoo_modules.mjs";
import { writeOutputs } from "./outputs.mjs";
import { describeRefusals, hasHeader, readSources, render } from "./render.mjs";

/** @typedef {import("./compile.mjs").Refusal} Refusal */

/**
 * @param {string} root
 * @returns {Refusal[]}
 */
function typeErrors(root) {
    /** @type {ts.Diagnostic[]} */
    const diagnostics = [];
    const config = ts.getParsedCommandLineOfConfigFile(join(root, "tsconfig.json"), undefined, {
        ...ts.sys,
        onUnRecoverableConfigFileDiagnostic: (diagnostic) => diagnostics.push(diagnostic),
    });
    if (config) {
        const program = ts.createProgram(config.fileNames, config.options);
        diagnostics.push(...config.errors, ...ts.getPreEmitDiagnostics(program));
    }
    return diagnostics.map(({ file, start = 0, messageText }) => ({
        path: file ? relative(root, file.fileName) : "tsconfig.json",
        line: (file?.getLineAndCharacterOfPosition(start).line ?? 0) + 1,
        message: ts.flattenDiagnosticMessageText(messageText, "\n"),
    }));
}

/**
 * @param {string} root
 * @param {string[]} paths
 * @returns {Refusal[]}
 */
function handWritten(root, paths) {
    const message =
        "The build would overwrite this file, which it did not write. Move or rename it.";
    return paths
        .filter((path) => {
            const content = readIfExists(join(root, path));
            return content !== undefined && !hasHeader(content);
        })
        .map((path) => ({ path, line: 1, message }));
}

/**
 * Checks src/ and compiles it into static/, where files that it did not write stay as they are.
 * @param {string} root
 * @param {string} name of the addon
 * @returns {Promise<number>} the exit code
 */
export async function buildAddon(root, name) {
    const addon = { name, checkOdooModule: odooModuleChecker(root) };
    const { outputs, refusals } = await render(readSources(root), addon);
    refusals.push(...typeErrors(root), ...handWritten(root, [...outputs.keys()]));
    if (refusals.length) {
        console.error(`${describeRefusals(refusals)}\nNothing was built.`);
        return 1;
    }
    const built = ["static/src", "static/tests"]
        .flatMap((folder) => listFiles(root, folder))
        .filter((path) => hasHeader(readFileSync(join(root, path), "utf8")));
    console.log(`Built static/ (files changed: ${writeOutputs(root, outputs, built).length})`);
    return 0;
}
