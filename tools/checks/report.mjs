import { ToolError, describeError, isEnding } from "../lib/command.mjs";
import { secondsSince } from "../lib/steps.mjs";

/** @typedef {{title: string, detail?: string}} Failure */
/** @typedef {{passed: number, failures: Failure[], warnings?: string[], logFile?: string}} Outcome */

const DETAIL_LINES = 60;
const RECALLED_LINES = 3;
const RECALLED_WIDTH = 200;

/**
 * The outcome of a check that counts as one test.
 * @param {string} title
 * @param {string[]} problems
 * @returns {Outcome}
 */
export function verdict(title, problems) {
    return problems.length
        ? { passed: 0, failures: [{ title, detail: problems.join("\n") }] }
        : { passed: 1, failures: [] };
}

/** @param {string} detail */
function excerpt(detail) {
    const lines = detail.trimEnd().split("\n");
    const cut = lines.length - DETAIL_LINES;
    if (cut > 1) {
        lines.splice(DETAIL_LINES / 2, cut, `[${cut} more lines in the log]`);
    }
    return lines.map((line) => `    ${line}`).join("\n");
}

/**
 * The start and the end of a failure's detail, since a CI service may keep only the last lines of a run.
 * @param {string} detail
 */
function recalled(detail) {
    const lines = detail.split("\n").filter((line) => line.trim());
    const ends = lines.filter(
        (_, at) => at < RECALLED_LINES || at >= lines.length - RECALLED_LINES,
    );
    return ends.map((line) => `\n    ${line.slice(0, RECALLED_WIDTH)}`).join("");
}

/** Shows each check as it ends, and keeps the totals. */
export class Report {
    #passed = 0;
    /** @type {string[]} */
    #failed = [];

    /**
     * @param {string} name
     * @param {() => Outcome | Promise<Outcome>} check an error that it throws is one failure
     */
    async run(name, check) {
        const startTime = Date.now();
        /** @type {Outcome} */
        let outcome;
        try {
            outcome = await check();
        } catch (error) {
            if (isEnding()) {
                throw new ToolError("Interrupted.");
            }
            outcome = verdict(name, [describeError(error)]);
        }
        const { passed, failures, warnings = [], logFile } = outcome;
        this.#passed += passed;
        this.#failed.push(
            ...failures.map(({ title, detail = "" }) => `${name}: ${title}${recalled(detail)}`),
        );
        const status = failures.length ? "FAIL" : "ok  ";
        const counts = `${passed}/${passed + failures.length}, ${secondsSince(startTime)}`;
        console.log(`${status} ${name} (${counts})`);
        warnings.forEach((warning) => console.log(`  warning: ${warning}`));
        for (const { title, detail } of failures) {
            console.log(`  x ${title}`);
            if (detail) {
                console.log(logFile ? excerpt(detail) : detail.replace(/^/gm, "    "));
            }
        }
        if (failures.length && logFile) {
            console.log(`  Log: ${logFile}`);
        }
    }

    /** @returns {number} the exit code */
    close() {
        if (this.#failed.length) {
            console.log(["\nFailed:", ...this.#failed].join("\n  "));
        }
        console.log(`\n${this.#passed} passed, ${this.#failed.length} failed`);
        return this.#failed.length || !this.#passed ? 1 : 0;
    }
}
