// npm test [-- FILTER,...]: every check, or one stage, one check or some of the addon's tests.
import { Report, verdict } from "./checks/report.mjs";
import { STATIC_CHECKS } from "./checks/static_checks.mjs";
import { describeError, isEnding, runCommand } from "./lib/command.mjs";
import { ensureNodePackages } from "./setup/node_packages.mjs";
import { runAddonTests } from "./suites/addon_tests.mjs";

runCommand(async () => {
    const filters = process.argv.slice(2).join(" ").split(",");
    /** @param {string} filter */
    const checksOf = (filter) =>
        STATIC_CHECKS.filter(({ name, stage }) => ["", name, stage].includes(filter));
    const checks = new Set(filters.flatMap(checksOf));
    const testFilters = filters.filter((filter) => !filter || !checksOf(filter).length);
    await ensureNodePackages();
    const report = new Report();
    const runChecks = async () => {
        for (const { name, run } of checks) {
            await report.run(name, run);
        }
    };
    const results = await Promise.allSettled([
        runChecks(),
        testFilters.length ? runAddonTests(report, testFilters.join()) : undefined,
    ]);
    if (isEnding()) {
        return 1;
    }
    for (const result of results) {
        if (result.status === "rejected") {
            await report.run("set-up", () => verdict("failed", [describeError(result.reason)]));
        }
    }
    return report.close();
});
