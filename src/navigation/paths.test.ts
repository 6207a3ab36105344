import { describe, expect, test } from "@odoo/hoot";
import { makeSeededRandom } from "@odoo/hoot-mock";
import { buildPath, bySpecificity, matchPath, parsePattern } from "./paths";
import { addRouteTable, namedRoute, routeTables } from "./route_tables";
import { resolve } from "./targets";

describe.current.tags("desktop");

const PIECES = [
    "007",
    "a/b",
    "é",
    "%",
    "%2F",
    "?",
    "#",
    "&",
    "=",
    "+",
    " ",
    ".",
    "..",
    "/",
    "1e3",
    "😀",
    "new",
    "\\",
    "\n",
    "0x1",
    "__proto__",
];

function generator(seed) {
    const random = makeSeededRandom(seed);
    const below = (count) => Math.floor(random() * count);
    const some = (most, make) => Array.from({ length: below(most + 1) }, (_, at) => make(at));
    const piece = () => PIECES[below(PIECES.length)];
    return { below, some, text: () => piece() + some(2, piece).join("") };
}

test("parameters and queries survive Odoo's URL, whatever they hold", () => {
    const { below, some, text } = generator(6);
    const [given, found] = [[], []];
    for (let round = 0; round < 1000; round++) {
        const segments = some(3, (at) => (below(2) ? `:p${at}` : `word${at}`));
        segments.push(["", ":last?", "*last"][below(3)]);
        const names = segments.join("/").match(/p\d|last/g) ?? [];
        const params = Object.fromEntries(
            names.filter((name) => name !== "last" || below(3)).map((name) => [name, text()]),
        );
        const query = Object.fromEntries(some(3, () => [text(), below(3) ? text() : [text(), ""]]));
        addRouteTable("fuzz", [{ path: segments.join("/"), name: "fuzz" }]);
        const { route } = resolve(namedRoute("fuzz", params, query).href);
        given.push({ name: "fuzz", params, query });
        found.push({ name: route.name, params: route.params, query: route.query });
    }
    routeTables.delete("fuzz");
    expect(found).toEqual(given);
});

test("a pattern matches what its regular expression does", () => {
    const { below, some } = generator(7);
    const forms = { a: "/a", b: "/b", ":x": "/\\w", ":y?": "(/\\w)?" };
    const wrong = [];
    for (let round = 0; round < 3000; round++) {
        const segments = some(4, () => Object.keys(forms)[below(4)]);
        const hasRest = !below(3);
        const expression = `^${segments.map((it) => forms[it]).join("")}${hasRest ? "(/\\w)*" : ""}$`;
        const path = some(5, () => `/${"abc"[below(3)]}`).join("");
        const pattern = [...segments, hasRest ? "*rest" : ""].join("/");
        if (new RegExp(expression).test(path) !== Boolean(matchPath(parsePattern(pattern), path))) {
            wrong.push([pattern, path]);
        }
    }
    expect(wrong).toEqual([]);
});

test("the more specific pattern wins, whatever the table's order", () => {
    const sorted = ["*all", "books/:slug?", "books/:slug", "books/new", "books"].sort((a, b) =>
        bySpecificity(parsePattern(a), parsePattern(b)),
    );
    expect(sorted).toEqual(["books", "books/new", "books/:slug", "books/:slug?", "*all"]);
});

test("mistakes are named", () => {
    expect(() => parsePattern("*rest/more")).toThrow(/\*rest/);
    expect(() => parsePattern(":a-b")).toThrow(/:a-b/);
    expect(() => buildPath(parsePattern(":slug"), {})).toThrow(/"slug" is missing/);
    expect(() => namedRoute("nowhere")).toThrow(/"nowhere"/);
    const twins = ["a", "b"].map((path) => ({ path, name: "twin" }));
    expect(() => addRouteTable("twins", twins)).toThrow(/"twin"/);
    expect(matchPath(parsePattern(":slug"), "/100%")).toBe(null);
});
