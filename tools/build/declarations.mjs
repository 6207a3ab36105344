// The types of what other addons import.
import { posix } from "node:path";
import ts from "typescript";

const ENTRIES = ["src/api/index.ts", "src/navigation/index.ts"];

/**
 * Each file is read alone, which is quick, but needs the type of every export written out.
 * @param {Map<string, string>} sources
 * @param {import("../../scaffold/builder/compile.mjs").Refusal[]} refusals
 * @returns {Map<string, string>} by the path of the source
 */
export function declarations(sources, refusals) {
    const texts = new Map();
    const reached = new Set(ENTRIES.filter((path) => sources.has(path)));
    for (const path of reached) {
        const { outputText, diagnostics = [] } = ts.transpileDeclaration(sources.get(path) ?? "", {
            fileName: path,
            compilerOptions: { target: ts.ScriptTarget.ES2022 },
        });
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
            } else if (fileName !== "@odoo/owl") {
                const message = `Its types need "${fileName}", which another addon's project lacks.`;
                refusals.push({ path, line: 1, message });
            }
        }
    }
    return texts;
}
