import type { Figure, Row } from "@web_owlboard/core/types";
import { othersPoints, toPoint } from "../chart/chart_data";
import type { Point } from "../chart/chart_data";
import { OTHERS, valueColor } from "../chart/colors";

export interface Box extends Point {
    /** What is written in it. An inner box leaves out the name of its group. */
    name: string;
    color: string;
    inner: Box[];
}

export interface Boxes {
    /** The largest first, which keeps them from being slivers. */
    boxes: Box[];
    /** They can have no area. */
    negatives: Point[];
}

const bySize = (a: Point, b: Point) => Number(b.value) - Number(a.value);
const isPositive = ({ value }: Point) => (value ?? 0) > 0;

/** With two groupings, `groups` is the same figure by the first alone. */
export function toBoxes(main: Figure, groups?: Figure): Boxes {
    const boxOf = (row: Row): Box => ({
        ...toPoint(row),
        name: row.labels.at(-1) ?? "",
        color: valueColor(main.levels[0], row.keys[0]),
        inner: [],
    });
    const rows = main.rows.filter(({ count }) => count);
    const others = othersPoints(main).map((it) => ({
        ...it,
        name: it.label,
        color: OTHERS,
        inner: [],
    }));
    const outer = groups
        ? groups.rows.flatMap((group) => {
              const own = rows.filter(({ keys }) => keys[0] === group.keys[0]);
              const inner = own.map(boxOf).filter(isPositive).sort(bySize);
              return inner.length ? { ...boxOf(group), from: groups, inner } : [];
          })
        : rows.map(boxOf).filter(isPositive);
    return {
        boxes: [...outer, ...others.filter(isPositive)].sort(bySize),
        negatives: [...rows.map(toPoint), ...others].filter(({ value }) => (value ?? 0) < 0),
    };
}

/** As the plug-in lays them out: the outer ones, and then the inner ones of each. */
export function inDrawingOrder(boxes: Box[]): Box[] {
    return [...boxes, ...boxes.flatMap(({ inner }) => inner)];
}
