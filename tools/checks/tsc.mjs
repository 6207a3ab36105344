// node tools/checks/tsc.mjs CONFIG: tsc, without the diagnostics in Odoo's own files. Those are
// not even computed, which is most of the time saved.
import { relative } from "node:path";
import ts from "typescript";
import { ROOT } from "../lib/paths.mjs";

/** @type {ts.Diagnostic[]} */
const diagnostics = [];
const config = ts.getParsedCommandLineOfConfigFile(process.argv[2] ?? "tsconfig.json", undefined, {
    ...ts.sys,
    onUnRecoverableConfigFileDiagnostic: (diagnostic) => diagnostics.push(diagnostic),
});
if (config) {
    const program = ts.createProgram(config.fileNames, config.options);
    const ownFiles = program
        .getSourceFiles()
        .filter(({ fileName }) => !/^(\.|node_modules\/)/.test(relative(ROOT, fileName)));
    diagnostics.push(
        ...config.errors,
        ...program.getOptionsDiagnostics(),
        ...program.getGlobalDiagnostics(),
        ...ownFiles.flatMap((file) => [
            ...program.getSyntacticDiagnostics(file),
            ...program.getSemanticDiagnostics(file),
        ]),
    );
}
process.stdout.write(
    ts.formatDiagnostics(diagnostics, {
        getCanonicalFileName: (name) => name,
        getCurrentDirectory: () => ROOT,
        getNewLine: () => "\n",
    }),
);
process.exitCode = diagnostics.length ? 1 : 0;
