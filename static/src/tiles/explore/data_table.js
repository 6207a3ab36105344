// Generated from src/tiles/explore/data_table.ts by build.mjs. Do not edit.
import { getCurrency } from "@web/core/currency";
import { _t } from "@web/core/l10n/translation";
import { formatValue, isRatio } from "@web_owlboard/core/format";
import { periodLabel } from "@web_owlboard/core/periods";
import { plainQueries } from "@web_owlboard/tiles/reading";
export const textCell = (text) => ({ value: text, text });
export function digitsOf({ measure, currency_id }) {
  if (currency_id) {
    return getCurrency(currency_id)?.digits?.[1] ?? 2;
  }
  return measure.type === "integer" ? 0 : measure.digits ?? 2;
}
export const numberFormat = (digits) => "#,##0".concat(digits ? "." : "").concat("0".repeat(digits));
function column(label, unit) {
  const symbol = unit.currency_id && getCurrency(unit.currency_id)?.symbol;
  const format = numberFormat(digitsOf(unit));
  return { label: symbol ? "".concat(label, " (").concat(symbol, ")") : label, title: label, format };
}
function cell(value, unit) {
  return { value: value ?? null, text: formatValue(value ?? null, unit) };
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
  const rows = main.rows.map(({ labels }, index) => [
    ...labels.map(textCell),
    ...measures.map((measure) => cell(measure.values[index], measure))
  ]);
  return {
    columns: [
      ...main.levels.map(({ label }) => ({ label })),
      ...measures.map((unit, index) => column(measureTitle(specs[index], unit), unit))
    ],
    rows: main.others_count ? [...rows, summary(_t("Others"), "others")] : rows,
    total: summary(_t("Total"), "value")
  };
}
function measureTitle(spec, { measure: { label } }) {
  const titles = {
    avg: _t("%s (average)", label),
    min: _t("%s (lowest)", label),
    max: _t("%s (highest)", label),
    count_distinct: _t("%s (distinct values)", label)
  };
  return titles[spec?.split(":")[1] ?? ""] ?? label;
}
function totalsTable({ name, options }, { main, target }) {
  const settings = options;
  const series = [[name, main], ...Object.entries(main.parts ?? {})];
  if (target) {
    series.push([_t("Target"), target]);
  } else if (typeof settings.target === "number") {
    series.push([_t("Target"), { ...main, value: settings.target, previous: null }]);
  }
  const row = (period, key) => [
    textCell(period ? periodLabel(period) : _t("All time")),
    ...series.map(([, figure]) => cell(figure[key], figure))
  ];
  return {
    columns: [
      { label: _t("Period") },
      ...series.map(
        ([label, figure]) => isRatio(figure) ? { label, format: "0.0%" } : column(label, figure)
      )
    ],
    rows: [
      row(main.period, "value"),
      ...main.previous_period ? [row(main.previous_period, "previous")] : []
    ]
  };
}
export function figuresTable(tile, figures) {
  return figures.main.levels.length ? groupedTable(tile, figures.main) : totalsTable(tile, figures);
}
