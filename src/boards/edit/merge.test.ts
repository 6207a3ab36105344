import { describe, expect, test } from "@odoo/hoot";
import { changesBetween } from "./draft";
import { draftOf, placed } from "./draft.test_helpers";
import { merge } from "./merge";

describe.current.tags("headless");

const [A, B] = [placed(1, 0, 0), placed(2, 3, 0)];
const BASE = draftOf(A, B);
const ids = ({ conflicts }: ReturnType<typeof merge>) => conflicts.map(({ id }) => id);

test("only what changed is sent", () => {
    expect(
        changesBetween(BASE, { ...draftOf({ ...A, name: "New" }, B), period: "this_year" }),
    ).toEqual([
        { before: { period: "today" }, after: { period: "this_year" } },
        [{ id: 1, before: { name: "T1" }, after: { name: "New" } }],
    ]);
});

test("changes to different things merge, and so do equal ones", () => {
    const mine = draftOf({ ...A, name: "Mine" }, { ...B, w: 4 }, placed(3, 0, 2));
    const theirs = {
        ...draftOf({ ...A, kind: "gauge" }, { ...B, w: 4 }, placed(4, 0, 2)),
        name: "Theirs",
    };
    const { draft, conflicts } = merge(BASE, mine, theirs);
    expect(conflicts).toEqual([]);
    expect(draft.name).toBe("Theirs");
    expect(draft.tiles).toEqual([
        { ...A, name: "Mine", kind: "gauge" },
        { ...B, w: 4 },
        placed(4, 0, 2),
        placed(3, 0, 2),
    ]);
});

test("of two contents, either or both can be kept", () => {
    const sides = [
        BASE,
        draftOf({ ...A, kind: "bar" }, B),
        draftOf({ ...A, kind: "pie" }, B),
    ] as const;
    const kinds = (side: "mine" | "theirs" | "both") =>
        merge(...sides, { content_1: side }).draft.tiles.map(({ id, kind }) => `${id} ${kind}`);
    expect(ids(merge(...sides))).toEqual(["content_1"]);
    expect(kinds("mine")).toEqual(["1 bar", "2 kpi"]);
    expect(kinds("theirs")).toEqual(["1 pie", "2 kpi"]);
    expect(kinds("both")).toEqual(["1 pie", "2 kpi", "undefined bar"]);
});

test("an edit of a removed tile is a question, a mere shift is not", () => {
    const [edited, emptied] = [draftOf({ ...A, name: "Kept" }, { ...B, y: 2 }), draftOf()];
    expect(ids(merge(BASE, edited, emptied))).toEqual(["removal_1"]);
    const [, changes] = changesBetween(emptied, merge(BASE, edited, emptied).draft);
    expect(changes.map(({ id, after }) => [id, after.name])).toEqual([[undefined, "Kept"]]);
    expect(merge(BASE, emptied, edited, { removal_1: "theirs" }).draft.tiles).toEqual([
        { ...A, name: "Kept" },
    ]);
});

test("clashing places are one question about the whole layout", () => {
    const [mine, theirs] = [draftOf({ ...A, x: 6 }, { ...B, x: 0 }), draftOf({ ...A, x: 9 }, B)];
    expect(ids(merge(BASE, mine, theirs))).toEqual(["layout"]);
    expect(merge(BASE, mine, theirs, { layout: "theirs" }).draft).toEqual(theirs);
});
