/** @typedef {Record<string, string[]>} Outcomes what went wrong, for each test that ran */

/**
 * Lists the tests that fail only with the addon. One that fails either way counts if it fails
 * more often with it, as a test with several query counts can.
 * @param {Outcomes} alone
 * @param {Outcomes} hosting
 * @param {Record<string, string>} expected why each of these tests fails with any such addon
 * @returns {import("../checks/report.mjs").Outcome}
 */
export function compareOutcomes(alone, hosting, expected) {
    /** @param {string} test */
    const isWorse = (test) => (hosting[test]?.length ?? 0) > (alone[test]?.length ?? 0);
    const worse = Object.keys(hosting).filter(isWorse);
    const passing = Object.keys(alone).filter((test) => !alone[test]?.length);
    const notRun = passing.filter((test) => !(test in hosting));
    const mended = passing.filter((test) => test in expected && test in hosting && !isWorse(test));
    const failingAlone = Object.keys(alone).length - passing.length;
    return {
        passed: passing.filter((test) => hosting[test]?.length === 0).length,
        failures: [
            ...worse
                .filter((test) => !(test in expected))
                .map((test) => ({ title: test, detail: hosting[test]?.join("\n") })),
            ...mended.map((test) => ({ title: `${test} passes: take it out of the manual` })),
            ...(notRun.length
                ? [{ title: "Tests that did not run", detail: notRun.join("\n") }]
                : []),
        ],
        warnings: [
            ...worse.filter((test) => test in expected).map((test) => `${test}: ${expected[test]}`),
            ...(failingAlone ? [`${failingAlone} tests fail without the addon too`] : []),
        ],
    };
}

/**
 * @param {string} manual with a table of tests and reasons
 * @returns {Record<string, string>}
 */
export function expectedFailures(manual) {
    const rows = manual.matchAll(/^\| `(\w+\.tests\.[\w.]+)` \| (.+) \|$/gm);
    return Object.fromEntries([...rows].map(([, test = "", reason = ""]) => [test, reason]));
}
