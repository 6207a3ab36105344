// The tests of the tools themselves, with Node's runner.
import { listFiles } from "../lib/files.mjs";
import { ROOT } from "../lib/paths.mjs";
import { capture, lastLines } from "../lib/processes.mjs";

/**
 * @param {string} tap
 * @param {number} exitCode
 * @returns {import("./report.mjs").Outcome}
 */
export function readTap(tap, exitCode) {
    let passed = 0;
    const failures = [];
    for (const match of tap.matchAll(/^(ok|not ok) \d+ - (.*)((?:\n {2}.*)*)/gm)) {
        const [, status, title = "", detail = ""] = match;
        if (status === "not ok") {
            failures.push({ title, detail: detail.trim() });
        } else if (/ # (SKIP|TODO)/.test(title)) {
            failures.push({ title });
        } else if (title.endsWith(".test.mjs")) {
            // Node reports a file without tests as one that passed.
            failures.push({ title: `${title} has no tests` });
        } else {
            passed++;
        }
    }
    if (!failures.length && (exitCode !== 0 || !passed)) {
        failures.push({ title: "The runner failed, or ran no test", detail: lastLines(tap) });
    }
    return { passed, failures };
}

export async function runToolTests() {
    const files = listFiles(ROOT, "tools").filter((path) => path.endsWith(".test.mjs"));
    const args = ["--test", "--test-reporter=tap", ...files];
    const { exitCode, output } = await capture(process.execPath, args, { cwd: ROOT });
    return readTap(output, exitCode);
}
