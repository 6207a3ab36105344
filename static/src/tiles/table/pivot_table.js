// Generated from src/tiles/table/pivot_table.ts by build.mjs. Do not edit.
import { _t } from "@web/core/l10n/translation";
import { elapsedRows, isTimeline, rowLabel, tickLabel, withDays } from "@web_owlboard/core/series";
import { cell, column, labelCells, textCell } from "@web_owlboard/tiles/explore/cells";
import { othersOf } from "@web_owlboard/tiles/explore/grouped_table";
const BLANK = { value: null, text: "" };
export function pivotTable(main, down, across) {
  const sum = (sums, label, from) => sums?.count && sums.domain ? { ...cell(sums.value, main), lead: [sums.domain, label, from] } : BLANK;
  const id = (first, second) => JSON.stringify([first, second]);
  const cells = new Map(
    main.rows.map((row) => [id(row.keys[0], row.others ? null : row.keys[1]), row])
  );
  const inCell = (row, key) => {
    const found = cells.get(id(row.keys[0], key));
    return sum(found, found && rowLabel(found));
  };
  const [heads, others] = [elapsedRows(across), _t("Others")];
  const further = across.others_count ? [null] : [];
  const keys = [...heads.map((head) => head.keys[0]), ...further];
  const titles = [
    ...heads.map((head) => withDays(tickLabel(head, across.levels, 0), head)),
    ...further.map(() => others)
  ];
  const sumsAcross = !(main.is_balance && isTimeline(across.levels[0]));
  const line = (name, sums, inner, label, from) => {
    const total = sum(sums, label, from);
    return [{ ...name, lead: total.lead }, ...inner, ...sumsAcross ? [total] : []];
  };
  const rows = elapsedRows(down).map((row, at) => {
    const name = {
      ...labelCells(row, down)[0],
      ...down.levels[0]?.granularity && { rank: at }
    };
    return line(
      name,
      row,
      keys.map((key) => inCell(row, key)),
      rowLabel(row),
      down
    );
  });
  const unknown = keys.map(() => ({ value: null, text: "…" }));
  const rest = down.others_count ? [line(textCell(others), othersOf(down), unknown, others, down)] : [];
  const subtotals = [
    ...heads.map((head) => sum(head, rowLabel(head), across)),
    ...further.map(() => sum(othersOf(across), others, across))
  ];
  return {
    columns: [
      { label: down.levels[0]?.label ?? "" },
      ...titles.map((title) => column(title, main)),
      ...sumsAcross ? [{ ...column(_t("Total"), main), isTotal: true }] : []
    ],
    rows: [...rows, ...rest],
    hasOthers: rest.length > 0,
    total: line(textCell(_t("Total")), main, subtotals)
  };
}
