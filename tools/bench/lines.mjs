// The lines of the table of results.

/** @typedef {{ours: number, theirs: number}} Comparison */
/** @typedef {Record<"work" | "ours" | "against" | "result" | "target", string> & {isMet: boolean}} Line */

/** @param {number[]} values */
export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1] ?? NaN;

/**
 * @param {Comparison} comparison
 * @param {string} unit
 */
function sides({ ours, theirs }, unit) {
    /** @param {number} value */
    const text = (value) =>
        `${value.toLocaleString("en", { maximumSignificantDigits: 3 })} ${unit}`;
    return { ours: text(ours), against: text(theirs) };
}

/**
 * @param {string} work
 * @param {Comparison} comparison
 * @param {number} least
 * @returns {Line}
 */
export function faster(work, comparison, least) {
    const ratio = comparison.theirs / comparison.ours;
    const [result, target] = [`${ratio.toFixed(1)}× faster`, `at least ${least}`];
    return { work, ...sides(comparison, "ms"), result, target, isMet: ratio >= least };
}

/**
 * @param {string} work
 * @param {Comparison} comparison
 * @param {number} [most]
 * @returns {Line}
 */
export function within(work, comparison, most = Infinity, unit = "ms") {
    const ratio = comparison.ours / comparison.theirs;
    const [result, target] = [`${ratio.toFixed(2)}×`, most < Infinity ? `at most ${most}` : ""];
    return { work, ...sides(comparison, unit), result, target, isMet: ratio <= most };
}

/**
 * @param {string} work
 * @param {string} result
 * @returns {Line}
 */
export const fact = (work, result, target = "", isMet = true) => ({
    work,
    ours: "",
    against: "",
    result,
    target,
    isMet,
});
