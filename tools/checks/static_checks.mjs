// The checks that need no database.
import { existsSync, realpathSync, symlinkSync } from "node:fs";
import { delimiter, join } from "node:path";
import { listFiles } from "../lib/files.mjs";
import { ADDON, EXAMPLE, ROOT, checkoutFolder } from "../lib/paths.mjs";
import { capture } from "../lib/processes.mjs";
import { remove } from "../lib/steps.mjs";
import { linkAddon } from "../setup/odoo.mjs";
import { ensureOdooSource } from "../setup/odoo_source.mjs";
import { conventionProblems } from "./conventions.mjs";
import { nodeProgram, pythonProgram } from "./programs.mjs";
import { verdict } from "./report.mjs";
import { runToolTests } from "./tool_tests.mjs";

/** @typedef {import("./report.mjs").Outcome} Outcome */

/**
 * @param {import("./programs.mjs").CommandLine} commandLine
 * @param {import("node:child_process").SpawnOptions} [options]
 */
async function mustSucceed([program, args], options) {
    const { exitCode, output } = await capture(program, args, { cwd: ROOT, ...options });
    const problems = output.replace(new RegExp(`^${ADDON}/`, "gm"), "");
    return verdict(`exit code ${exitCode}`, exitCode ? [problems.trim()] : []);
}

/** Python files by their path in the addons path, where the checkout has the addon's name. */
function pythonFiles() {
    return listFiles(ROOT)
        .filter((path) => path.endsWith(".py"))
        .map((path) => `${ADDON}/${path}`);
}

/** @param {string} config */
async function tscWithOdoo(config) {
    const { addons } = await ensureOdooSource();
    const link = join(ROOT, ".odoo");
    if (!existsSync(link) || realpathSync(link) !== realpathSync(addons)) {
        remove(link);
        symlinkSync(addons, link);
    }
    return tsc(config);
}

/** @param {string} config */
const tsc = (config) => mustSucceed([process.execPath, ["tools/checks/tsc.mjs", config]]);

async function mypy() {
    const { home } = await ensureOdooSource();
    const sources = pythonFiles().filter((path) => !/(^|\/)tests\/|__manifest__/.test(path));
    const options = [
        `--config-file=${ROOT}/pyproject.toml`,
        `--cache-dir=${checkoutFolder("mypy")}`,
    ];
    return mustSucceed(await pythonProgram("mypy", ...options, ...sources), {
        cwd: linkAddon(),
        env: { ...process.env, MYPYPATH: [".", home].join(delimiter) },
    });
}

async function pylint() {
    // House rules of the OCA. In pyproject.toml, enabling the plugin would bring them back.
    const disabled = "--disable=manifest-required-author,missing-readme";
    return mustSucceed(
        await pythonProgram(
            "pylint",
            `--rcfile=${ROOT}/pyproject.toml`,
            disabled,
            ...pythonFiles(),
        ),
        {
            cwd: linkAddon(),
        },
    );
}

async function importLinter() {
    const options = [`--config=${ROOT}/pyproject.toml`, "--no-cache"];
    return mustSucceed(await pythonProgram("lint-imports", ...options), { cwd: linkAddon() });
}

/** @param {...string} args */
const ruff = async (...args) =>
    mustSucceed(await pythonProgram("ruff", ...args, "--no-cache", "--output-format=concise"));

async function drift() {
    const { checkDrift } = await import("../build/project.mjs");
    await checkDrift((await ensureOdooSource()).addons);
    return verdict("drift", []);
}

/** @type {{name: string, stage: string, run: () => Outcome | Promise<Outcome>}[]} */
export const STATIC_CHECKS = [
    { name: "drift", stage: "drift", run: drift },
    { name: "ruff", stage: "lint", run: () => ruff("check") },
    { name: "ruff-format", stage: "lint", run: () => ruff("format", "--check") },
    { name: "conventions", stage: "lint", run: () => verdict("broken", conventionProblems(ROOT)) },
    { name: "prettier", stage: "lint", run: () => mustSucceed(nodeProgram("prettier", "-c", ".")) },
    {
        name: "eslint",
        stage: "lint",
        run: () => mustSucceed(nodeProgram("eslint", "--max-warnings=0")),
    },
    { name: "pylint", stage: "lint", run: pylint },
    { name: "import-linter", stage: "lint", run: importLinter },
    { name: "tsc", stage: "types", run: () => tscWithOdoo("tsconfig.json") },
    {
        name: "tsc-example",
        stage: "types",
        run: () => tscWithOdoo(`examples/${EXAMPLE}/tsconfig.json`),
    },
    { name: "tsc-tools", stage: "types", run: () => tsc("tsconfig.tools.json") },
    { name: "mypy", stage: "types", run: mypy },
    { name: "tools", stage: "tools", run: runToolTests },
];
