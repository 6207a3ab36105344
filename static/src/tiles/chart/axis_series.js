// Generated from src/tiles/chart/axis_series.ts by build.mjs. Do not edit.
import { _t } from "@web/core/l10n/translation";
import { formatValue, percentScale } from "@web_owlboard/core/format";
import { lastDayOf, rangeLabel } from "@web_owlboard/core/periods";
import { isTimeline } from "@web_owlboard/core/series";
import { changeOf, earlierLabel } from "@web_owlboard/tiles/change";
import { asNumber, isRunning, measuresOf } from "@web_owlboard/tiles/figures";
import { hasRowTargets, paceWords } from "@web_owlboard/tiles/pace";
import { toChartData, toPoint } from "@web_owlboard/tiles/chart/chart_data";
import { figureColor, NO_VALUE, TARGET } from "@web_owlboard/tiles/chart/colors";
function earlierDays(row, main) {
  const days = row.previous_days;
  const isSoFar = main.is_balance || isRunning(main);
  return days ? rangeLabel(isSoFar ? lastDayOf(days) : days) : earlierLabel(main);
}
function ownPoint(row, main) {
  const change = changeOf(row, main, {});
  const pace = paceWords(row, main);
  const ofTarget = pace && "".concat(pace.verdict, " · ").concat(pace.target);
  if (!change) {
    return { ...toPoint(row), ...ofTarget && { note: ofTarget } };
  }
  const [days, value] = [earlierDays(row, main), formatValue(row.previous ?? null, main)];
  const sign = change.direction ? { up: "↑ ", down: "↓ " }[change.direction] : "";
  const versus = _t("vs %(days)s: %(value)s", { days, value });
  return {
    ...toPoint(row),
    note: ["".concat(sign).concat(change.text, " ").concat(versus), ofTarget].filter(Boolean).join("\n")
  };
}
function earlierPoint(row, main) {
  const { previous, previous_count: count = 0, previous_domain: domain } = row;
  const names = row.labels.filter((_label, at) => !isTimeline(main.levels[at]));
  const label = [...names, earlierDays(row, main)].join(" / ");
  return domain ? { label, value: asNumber(previous), count, domain } : null;
}
function targetPoint(row) {
  const label = "".concat(row.labels.join(" / "), " · ").concat(_t("Target"));
  return typeof row.target === "number" ? { label, value: row.target, count: 0, domain: [] } : null;
}
function targetLine(unit) {
  const further = { shape: "line", unit, axis: 0 };
  return { label: _t("Target"), paint: { color: TARGET, texture: 0 }, further, isTarget: true };
}
function scaleOf(unit) {
  return String(
    unit.currency_id || (percentScale(unit) ? "".concat(percentScale(unit), "%") : unit.measure.unit || "")
  );
}
function furtherPoint({ title, unit, values, from }, row, at) {
  const own = toPoint({ ...from?.rows[at] ?? row, value: values[at] ?? null });
  return { ...own, label: "".concat(own.label, " · ").concat(title), unit, from };
}
export function axisData({ query, options }, main, isBars) {
  const stopAtToday = !isBars || isRunning(main) || Boolean(main.is_balance);
  const own = toChartData(main, { stopAtToday, pointOf: (row) => ownPoint(row, main) });
  const isSingle = main.levels.length === 1;
  const earlier = main.previous_period ? toChartData(main, { pointOf: (row) => earlierPoint(row, main) }).series : [];
  const measures = measuresOf(main, query);
  const asked = (at) => options.measures?.[at]?.shape;
  const drawn = measures.slice(1).filter((_it, at) => asked(at) !== "none");
  const hasOwn = options.own !== false || !drawn.length;
  const scales = [
    ...new Set(
      [...measures.slice(0, Number(hasOwn)), ...drawn].map(({ unit }) => scaleOf(unit))
    )
  ];
  const further = drawn.map((measured, at) => {
    const pointOf = (row, index) => furtherPoint(measured, row, index);
    const [series2] = toChartData(measured.from ?? main, { stopAtToday: true, pointOf }).series;
    const { unit, title } = measured;
    const axis = scales.indexOf(scaleOf(unit));
    const chosen = asked(measures.indexOf(measured) - 1);
    const shape = chosen ?? (axis ? "line" : void 0);
    const paint = { color: figureColor(at + Number(hasOwn)), texture: 0 };
    return {
      label: title,
      paint,
      points: series2?.points ?? [],
      further: { shape, unit, axis }
    };
  });
  const isPlain = !earlier.length && !further.length;
  const targets = hasRowTargets(main) ? toChartData(main, { pointOf: targetPoint }).series : [];
  const series = [
    ...earlier.map((it) => ({
      ...it,
      isEarlier: true,
      ...isSingle && { paint: { color: NO_VALUE, texture: 0 } }
    })),
    ...own.series.map(
      (it) => isSingle ? { ...it, label: measures[0]?.title ?? it.label } : it
    ),
    ...further,
    ...targets.map((it) => ({ ...it, ...targetLine(main) }))
  ];
  if (!hasOwn) {
    return { categories: own.categories, series: further };
  }
  const inOwnColor = (it) => ({
    ...it,
    points: it.points.map((point) => point && { ...point, color: void 0 })
  });
  return { categories: own.categories, series: isPlain ? series : series.map(inOwnColor) };
}
