// The types of the navigation kit, for addons that are checked against it.
import { readFileSync } from "node:fs";
import { join, posix } from "node:path";
import ts from "typescript";

const ENTRY = "src/navigation/index.ts";

/**
 * Each file is read alone, which is quick, but needs the type of every export written out.
 * @param {string} root
 * @param {string[]} paths of all sources
 * @param {import("./compile.mjs").Refusal[]} refusals
 * @returns {Map<string, string>} by the path of the source
 */
export function declarations(root, paths, refusals) {
    const texts = new Map();
    const reached = new Set(paths.includes(ENTRY) ? [ENTRY] : []);
    for (const path of reached) {
        const { outputText, diagnostics = [] } = ts.transpileDeclaration(
            readFileSync(join(root, path), "utf8"),
            { fileName: path, compilerOptions: { target: ts.ScriptTarget.ES2022 } },
        );
        for (const { file, start = 0, messageText } of diagnostics) {
            const line = (file?.getLineAndCharacterOfPosition(start).line ?? 0) + 1;
            refusals.push({
                path,
                line,
                message: ts.flattenDiagnosticMessageText(messageText, " "),
            });
        }
        texts.set(path, outputText);
        for (const { fileName } of ts.preProcessFile(outputText).importedFiles) {
            if (fileName.startsWith(".")) {
                reached.add(`${posix.join(posix.dirname(path), fileName)}.ts`);
            }
        }
    }
    return texts;
}
