// Generated from src/tiles/explore/data_table.ts by build.mjs. Do not edit.
import { _t } from "@web/core/l10n/translation";
import { daysOf, periodLabel } from "@web_owlboard/core/periods";
import { measuresOf } from "@web_owlboard/tiles/figures";
import { cell, column, textCell } from "@web_owlboard/tiles/explore/cells";
import { groupedTable } from "@web_owlboard/tiles/explore/grouped_table";
import { periodNote } from "@web_owlboard/tiles/explore/scope_notes";
function totalsTable({ name, options }, { main, target }) {
  const settings = options;
  const series = [[name, main]];
  for (const [key, part] of Object.entries(main.parts ?? {})) {
    series.push([part.indicator?.name ?? key, part]);
  }
  for (const { title, unit, total } of measuresOf(main, null).slice(1)) {
    series.push([title, { ...main, ...unit, value: total, previous: null }]);
  }
  if (target?.value) {
    series.push([_t("Target"), target]);
  } else if (typeof main.target === "number") {
    series.push([_t("Target"), { ...main, value: main.target, previous: null }]);
    series.push([
      _t("Due by today"),
      { ...main, value: main.expected ?? null, previous: null }
    ]);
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
