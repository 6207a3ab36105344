/** `amount:bands(100,1000)` and `date:age(30,60)` in a grouping. */
export interface Bands {
    kind: "bands" | "age";
    bounds: number[];
}

export const USUAL_BANDS: Bands = { kind: "bands", bounds: [100, 1000, 10000] };
/** As the server takes it for a dimension that is a date. */
export const USUAL_AGE: Bands = { kind: "age", bounds: [30, 60, 90] };

export function bandsOf(spec: string): Bands | undefined {
    const [, kind, listed] = /:(bands|age)\((.*)\)$/.exec(spec) ?? [];
    return listed
        ? { kind: kind as Bands["kind"], bounds: listed.split(",").map(Number) }
        : undefined;
}

export function bandsText({ kind, bounds }: Bands): string {
    return `${kind}(${[...new Set(bounds)].sort((a, b) => a - b).join(",")})`;
}
