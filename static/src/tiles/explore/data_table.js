// Generated from src/tiles/explore/data_table.ts by build.mjs. Do not edit.
import { getCurrency } from "@web/core/currency";
import { _t } from "@web/core/l10n/translation";
import { formatValue, isRatio, measureTitle, timeUnitName } from "@web_owlboard/core/format";
import { daysOf, periodLabel } from "@web_owlboard/core/periods";
import { elapsedRows, isTimeline, withDays } from "@web_owlboard/core/series";
import { plainQueries } from "@web_owlboard/tiles/reading";
import { periodNote } from "@web_owlboard/tiles/explore/scope_notes";
export const textCell = (text) => ({ value: text, text });
export function digitsOf({ measure, currency_id }) {
  if (currency_id) {
    return getCurrency(currency_id)?.digits?.[1] ?? 2;
  }
  return measure.type === "integer" ? 0 : measure.digits ?? 2;
}
export const numberFormat = (digits) => "#,##0".concat(digits ? "." : "").concat("0".repeat(digits));
function column(label, unit) {
  const name = unit.measure.unit;
  if (isRatio(unit) || name === "percent") {
    return { label, format: isRatio(unit) ? "0.0%" : '0.0"%"' };
  }
  const symbol = timeUnitName(name) || unit.currency_id && getCurrency(unit.currency_id)?.symbol;
  const format = numberFormat(digitsOf(unit));
  return { label: symbol ? "".concat(label, " (").concat(symbol, ")") : label, title: label, format };
}
const DATE_FORMATS = {
  hour: "d mmm yyyy hh:mm",
  day: "d mmm yyyy",
  week: "d mmm yyyy",
  month: "mmm yyyy",
  quarter: "mmm yyyy",
  year: "yyyy"
};
function labelCells(row, { levels }) {
  return row.labels.map((label, index) => {
    const [key, level] = [row.keys[index], levels[index]];
    const format = DATE_FORMATS[level?.granularity ?? ""];
    if (!isTimeline(level) || typeof key !== "string") {
      return textCell(label);
    }
    if (!format) {
      return textCell(withDays(label, row));
    }
    const mark = row.days ? '"'.concat(withDays("", row), '"') : "";
    return { ...textCell(withDays(label, row)), date: { date: key, format: format + mark } };
  });
}
function cell(value, unit) {
  const text = formatValue(value ?? null, unit);
  const isDay = unit.measure.type === "date" && typeof value === "string";
  return {
    value: value ?? null,
    text,
    ...isDay && { date: { date: value, format: "d mmm yyyy" } }
  };
}
function groupedTable({ query }, main) {
  const own = { ...main, values: main.rows.map(({ value }) => value) };
  const measures = [own, ...main.also ?? []];
  const asked = plainQueries(main.asked?.query)[0] ?? query;
  const specs = [asked?.measure, ...asked?.also ?? []];
  const summary = (label, key) => [
    ...main.levels.map((_level, index) => textCell(index ? "" : label)),
    ...measures.map((measure) => cell(measure[key], measure))
  ];
  const elapsed = new Set(elapsedRows(main));
  const rows = main.rows.map((row, index) => [
    ...labelCells(row, main),
    ...measures.map((measure) => cell(measure.values[index], measure))
  ]).filter((_cells, index) => elapsed.has(main.rows[index]));
  return {
    columns: [
      ...main.levels.map(({ label }) => ({ label })),
      ...measures.map((unit, index) => column(measureTitle(specs[index], unit), unit))
    ],
    rows: main.others_count ? [...rows, summary(_t("Others"), "others")] : rows,
    total: summary(_t("Total"), "value")
  };
}
function totalsTable({ name, options }, { main, target }) {
  const settings = options;
  const series = [[name, main]];
  for (const [key, part] of Object.entries(main.parts ?? {})) {
    series.push([part.indicator?.name ?? key, part]);
  }
  if (target?.value) {
    series.push([_t("Target"), target]);
  } else if (typeof settings.target === "number") {
    series.push([_t("Target"), { ...main, value: settings.target, previous: null }]);
  }
  const row = (days, key) => [
    textCell(days),
    ...series.map(([, figure]) => cell(figure[key], figure))
  ];
  return {
    columns: [
      { label: _t("Period") },
      ...series.map(([label, figure]) => column(label, figure))
    ],
    rows: [
      row(main.period ? daysOf(main) : periodNote(main), "value"),
      ...main.previous_period ? [row(periodLabel(main.previous_period), "previous")] : []
    ]
  };
}
export function figuresTable(tile, figures) {
  return figures.main.levels.length ? groupedTable(tile, figures.main) : totalsTable(tile, figures);
}
