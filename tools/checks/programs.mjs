// How the linters and formatters are called, for `npm test` and `npm run format` alike.
import { dirname, join } from "node:path";
import { ROOT } from "../lib/paths.mjs";
import { ensureVenv } from "../setup/venv.mjs";

/** @typedef {[program: string, args: string[]]} CommandLine */

/**
 * @param {"eslint" | "prettier"} name
 * @param {...string} args
 * @returns {CommandLine}
 */
export function nodeProgram(name, ...args) {
    return [process.execPath, [join(ROOT, "node_modules", ".bin", name), ...args]];
}

/**
 * @param {"lint-imports" | "mypy" | "pylint" | "ruff"} name
 * @param {...string} args
 * @returns {Promise<CommandLine>}
 */
export async function pythonProgram(name, ...args) {
    return [join(dirname(await ensureVenv()), name), args];
}
