// Generated from src/navigation/paths.ts by build.mjs. Do not edit.
export type Params = Record<string, string>;
export type Query = Record<string, string | string[]>;
type Value = string | number | boolean | null | undefined;
export type ParamsInput = Record<string, Value>;
export type QueryInput = Record<string, Value | Value[]>;
export interface Segment {
    kind: "literal" | "required" | "optional" | "rest";
    name: string;
}
export declare function parsePattern(pattern: string): Segment[];
/** Sorts the more specific pattern first, so that `/books/new` beats `/books/:slug`. */
export declare function bySpecificity(a: Segment[], b: Segment[]): number;
export declare function matchPath(pattern: Segment[], path: string): Params | null;
export declare function buildPath(pattern: Segment[], params?: ParamsInput): string;
/** A path with its query, such as `/books?tag=3`. */
export declare function joinLocation(path: string, query?: QueryInput): string;
export declare function splitLocation(location: string): {
    path: string;
    query: Query;
};
export {};
