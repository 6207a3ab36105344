// npm run format [-- PATHS]: formats the code, and mends what the linters safely can.
import { statSync } from "node:fs";
import { nodeProgram, pythonProgram } from "./checks/programs.mjs";
import { runCommand } from "./lib/command.mjs";
import { ROOT } from "./lib/paths.mjs";
import { runInTerminal } from "./lib/processes.mjs";
import { ensureNodePackages } from "./setup/node_packages.mjs";

runCommand(async () => {
    const paths = process.argv.length > 2 ? process.argv.slice(2) : ["."];
    // Ruff takes any file that it is given by name for Python.
    const pythonPaths = paths.filter(
        (path) => path.endsWith(".py") || statSync(path).isDirectory(),
    );
    await ensureNodePackages();
    const commandLines = [
        nodeProgram("prettier", "--write", "--ignore-unknown", "--log-level=warn", ...paths),
    ];
    if (pythonPaths.length) {
        commandLines.push(
            await pythonProgram("ruff", "check", "--fix-only", "--no-cache", ...pythonPaths),
            await pythonProgram("ruff", "format", "--no-cache", ...pythonPaths),
        );
    }
    let exitCode = 0;
    for (const [program, args] of commandLines) {
        exitCode = (await runInTerminal(program, args, { cwd: ROOT })) || exitCode;
    }
    return exitCode;
});
