/** A total in parts by weight. They are rounded, and still add up to it. */
export function spread(total: number, weights: (number | null)[], digits: number): number[] {
    const shares = weights.map((weight) => Math.max(weight ?? 0, 0));
    const [whole, scale] = [shares.reduce((sum, share) => sum + share, 0), 10 ** digits];
    let [passed, given] = [0, 0];
    return shares.map((share) => {
        passed += share;
        const part = Math.round((total * scale * passed) / whole) - given;
        given += part;
        return part / scale;
    });
}
