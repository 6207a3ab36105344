// Generated from src/tiles/chart/axis_marks.ts by build.mjs. Do not edit.
import { hexToRGBA } from "@web/core/colors/colors";
import { canvasFill } from "@web_owlboard/tiles/chart/textures";
const MOST_MARKS = 16;
const MARKERS = ["circle", "rect", "triangle", "rectRot"];
export function shapeOf({ further, isTarget }, { shape, horizontal }) {
  if (!further || horizontal && !isTarget) {
    return shape;
  }
  return further.shape ?? (shape === "area" ? "line" : shape);
}
export function markerOf(item, all) {
  const peers = all.filter(({ isEarlier }) => isEarlier === item.isEarlier);
  return MARKERS[peers.indexOf(item) % MARKERS.length];
}
export function bars({ points, paint, isEarlier }, { stacked }, theme) {
  const common = { type: "bar", order: 2, borderRadius: 3, maxBarThickness: 56 };
  if (isEarlier) {
    const backgroundColor = hexToRGBA(paint.color, 0.15);
    return { ...common, backgroundColor, borderColor: paint.color, borderWidth: 1 };
  }
  return {
    ...common,
    backgroundColor: points.map(
      (point) => canvasFill(
        point?.color ? { color: point.color, texture: 0 } : paint,
        point?.isIncomplete
      )
    ),
    borderColor: theme.surface,
    borderWidth: stacked ? 0.5 : 0
  };
}
export function line(item, all, style, theme) {
  const { points, paint, isEarlier, further } = item;
  const { color } = paint;
  const isOpen = (at) => points[at]?.isIncomplete;
  const touchesOpen = ({ p0DataIndex, p1DataIndex }) => isOpen(p0DataIndex) || isOpen(p1DataIndex);
  const isFirst = item === all.find((it) => !it.isEarlier);
  const isJoined = style.timeline || !further || style.shape !== "bar";
  const common = {
    type: "line",
    borderColor: color,
    cubicInterpolationMode: "monotone",
    spanGaps: style.timeline,
    clip: false,
    pointStyle: markerOf(item, all),
    pointHoverRadius: 5
  };
  if (item.isTarget) {
    const isMarks = style.shape === "bar" && points.length <= MOST_MARKS;
    const marks = {
      pointStyle: "line",
      pointRadius: 12,
      pointHoverRadius: 12,
      pointBorderWidth: 3,
      pointRotation: style.horizontal ? 90 : 0
    };
    const isAlone = points.filter(Boolean).length === 1;
    return {
      ...common,
      spanGaps: false,
      borderWidth: 2,
      showLine: !isMarks,
      ...isMarks || isAlone ? marks : { pointRadius: 0 }
    };
  }
  if (isEarlier) {
    const pointRadius = points.filter(Boolean).length === 1 ? 3 : 0;
    return { ...common, order: 1, borderWidth: 1.5, borderDash: [7, 4], pointRadius };
  }
  return {
    ...common,
    showLine: isJoined,
    borderWidth: 2,
    backgroundColor: hexToRGBA(color, 0.18),
    fill: shapeOf(item, style) === "area" && (style.stacked && !isFirst ? "-1" : "origin"),
    pointBackgroundColor: points.map((_point, at) => isOpen(at) ? theme.surface : color),
    segment: {
      borderDash: (at) => touchesOpen(at) ? [3, 4] : void 0,
      backgroundColor: (at) => touchesOpen(at) ? hexToRGBA(color, 0.05) : void 0
    },
    pointRadius: points.map(
      (point) => point?.count && points.length <= 100 ? isJoined ? 3 : 5 : 0
    )
  };
}
