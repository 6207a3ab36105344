// npm test [-- FILTER]: every check, or one stage, one check or some of the addon's tests.
import { Report, verdict } from "./checks/report.mjs";
import { STATIC_CHECKS } from "./checks/static_checks.mjs";
import { describeError, isEnding, runCommand } from "./lib/command.mjs";
import { ensureNodePackages } from "./setup/node_packages.mjs";
import { runAddonTests } from "./suites/addon_tests.mjs";

runCommand(async () => {
    const filter = process.argv.slice(2).join(" ");
    const checks = STATIC_CHECKS.filter(({ name, stage }) => ["", name, stage].includes(filter));
    await ensureNodePackages();
    const report = new Report();
    const runChecks = async () => {
        for (const { name, run } of checks) {
            await report.run(name, run);
        }
    };
    const results = await Promise.allSettled([
        runChecks(),
        filter && checks.length ? undefined : runAddonTests(report, filter),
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
