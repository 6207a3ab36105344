// Paths and their patterns. Nothing here knows Odoo.
export type Params = Record<string, string>;
export type Query = Record<string, string | string[]>;
type Value = string | number | boolean | null | undefined;
export type ParamsInput = Record<string, Value>;
export type QueryInput = Record<string, Value | Value[]>;

/** In the order in which they win a match. */
const KINDS = ["literal", "required", "optional", "rest"] as const;

export interface Segment {
    kind: "literal" | "required" | "optional" | "rest";
    name: string;
}

const split = (path: string) => path.split("/").filter(Boolean);
const isGiven = (value: Value) => value !== undefined && value !== null;

export function parsePattern(pattern: string): Segment[] {
    return split(pattern).map((text, index, all): Segment => {
        const [, mark, name = text, optional] = /^([:*])(\w+)(\?)?$/.exec(text) ?? [];
        if (mark === "*" ? index < all.length - 1 : !mark && /^[:*]/.test(text)) {
            throw new Error(`The route "${pattern}" cannot have "${text}" there.`);
        }
        const parameter = mark === "*" ? "rest" : optional ? "optional" : "required";
        return { kind: mark ? parameter : "literal", name };
    });
}

/** Sorts the more specific pattern first, so that `/books/new` beats `/books/:slug`. */
export function bySpecificity(a: Segment[], b: Segment[]): number {
    const rank = (pattern: Segment[]) => pattern.map(({ kind }) => KINDS.indexOf(kind)).join("");
    return Number(rank(a) > rank(b)) - Number(rank(a) < rank(b));
}

function match([segment, ...pattern]: Segment[], parts: string[]): Params | null {
    if (!segment) {
        return parts.length ? null : {};
    }
    const { kind, name } = segment;
    const [part, ...later] = parts;
    if (kind === "rest") {
        return part ? { [name]: parts.join("/") } : {};
    }
    const params = part && (kind !== "literal" || part === name) && match(pattern, later);
    if (params) {
        return kind === "literal" ? params : { [name]: part, ...params };
    }
    return kind === "optional" ? match(pattern, parts) : null;
}

export function matchPath(pattern: Segment[], path: string): Params | null {
    try {
        return match(pattern, split(path).map(decodeURIComponent));
    } catch {
        // A stray "%", typed by hand.
        return null;
    }
}

export function buildPath(pattern: Segment[], params: ParamsInput = {}): string {
    const parts = pattern.flatMap(({ kind, name }) => {
        const text = kind === "literal" ? name : String(params[name] ?? "");
        if (!text && kind === "required") {
            throw new Error(`The route's parameter "${name}" is missing.`);
        }
        const pieces = text.split("/");
        // An empty piece would be lost between two slashes.
        return kind === "rest" && pieces.every(Boolean) ? pieces : text || [];
    });
    return `/${parts.map(encodeURIComponent).join("/")}`;
}

/** A path with its query, such as `/books?tag=3`. */
export function joinLocation(path: string, query: QueryInput = {}): string {
    const search = new URLSearchParams();
    for (const [key, values] of Object.entries(query)) {
        [values]
            .flat()
            .filter(isGiven)
            .forEach((value) => search.append(key, String(value)));
    }
    search.sort();
    return `/${split(path).join("/")}${String(search) && "?"}${search}`;
}

export function splitLocation(location: string): { path: string; query: Query } {
    const [path = "", ...rest] = location.split("?");
    const search = new URLSearchParams(`?${rest.join("?")}`);
    const entries = [...search].map(([key, value]) => {
        const values = search.getAll(key);
        return [key, values.length > 1 ? values : value];
    });
    return { path: joinLocation(path), query: Object.fromEntries(entries) };
}
