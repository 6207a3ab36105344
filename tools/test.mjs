// npm test [-- FILTER,...]: every check, or one stage, one check or some of the addon's tests.
import { Report, verdict } from "./checks/report.mjs";
import { STATIC_CHECKS } from "./checks/static_checks.mjs";
import { GUEST_CHECK } from "./guest/guest_check.mjs";
import { describeError, isEnding, runCommand } from "./lib/command.mjs";
import { RELEASE_CHECKS } from "./release/checks.mjs";
import { ensureNodePackages } from "./setup/node_packages.mjs";
import { runAddonTests } from "./suites/addon_tests.mjs";
import { QUICK } from "./suites/inventory.mjs";

runCommand(async () => {
    const filters = process.argv.slice(2).join(" ").split(",");
    /** @param {string} filter */
    const checksOf = (filter) =>
        filter === GUEST_CHECK.name
            ? [GUEST_CHECK] // too long for a run of everything
            : [...STATIC_CHECKS, ...RELEASE_CHECKS].filter(({ name, stage }) =>
                  ["", name, stage].includes(filter),
              );
    const quickChecks = filters.includes(QUICK) ? STATIC_CHECKS : [];
    const checks = new Set([...quickChecks, ...filters.flatMap(checksOf)]);
    const testFilters = filters.filter((filter) => !filter || !checksOf(filter).length);
    await ensureNodePackages();
    const report = new Report();
    /** @param {(typeof GUEST_CHECK | (typeof STATIC_CHECKS)[number])[]} list */
    const runChecks = async (list) => {
        for (const { name, run } of list.filter((check) => checks.has(check))) {
            await report.run(name, run);
        }
    };
    const results = await Promise.allSettled([
        runChecks(STATIC_CHECKS),
        testFilters.length ? runAddonTests(report, testFilters.join()) : undefined,
    ]);
    // Afterwards, so that the browser tests above keep their share of the cores.
    const lanes = [RELEASE_CHECKS.slice(0, 3), RELEASE_CHECKS.slice(3)];
    results.push(...(await Promise.allSettled(lanes.map(runChecks))));
    await runChecks([GUEST_CHECK]);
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
