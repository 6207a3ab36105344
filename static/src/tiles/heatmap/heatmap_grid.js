// Generated from src/tiles/heatmap/heatmap_grid.ts by build.mjs. Do not edit.
import { _t } from "@web/core/l10n/translation";
import { formatRatio, formatShort, formatValue } from "@web_owlboard/core/format";
import { isTimeline, rowLabel, tickLabel, withDays } from "@web_owlboard/core/series";
import { asNumber } from "@web_owlboard/tiles/figures";
const MOST_PER_AXIS = 40;
const NEARLY_FULL = 0.8;
const cellKey = (keys) => JSON.stringify(keys);
export function capacityLookup(capacities, links) {
  const linked = new Map(links.rows.map(({ keys }) => [keys[0], keys[1]]));
  const values = new Map(capacities.rows.map(({ keys, value }) => [cellKey(keys), value]));
  return ({ keys: [first = false, second] }) => {
    const link = linked.get(first);
    return link && asNumber(values.get(cellKey([link, second]))) || void 0;
  };
}
function axisOf({ rows, levels }, level) {
  const labelOf = (row) => withDays(tickLabel(row, levels, level), isTimeline(levels[level]) ? row : {});
  const labels = new Map(rows.map((row) => [row.keys[level], labelOf(row)]));
  const shown = [...labels].slice(0, MOST_PER_AXIS);
  if (levels[level]?.granularity) {
    shown.sort(([a], [b]) => String(a).localeCompare(String(b), "en", { numeric: true }));
  }
  return { shown, isCut: labels.size > shown.length };
}
function heatCell(row, unit, largest, capacity = 0) {
  const value = asNumber(row.value);
  const label = rowLabel(row);
  const exact = formatValue(value, unit);
  if (capacity > 0 && value !== null) {
    const used = value / capacity;
    const details = { label, value: exact, capacity: formatValue(capacity, unit) };
    return {
      label,
      domain: row.domain,
      text: formatRatio(used),
      description: _t("%(label)s: %(value)s of %(capacity)s", details),
      tone: used > 1 || used < 0 ? "bad" : used >= NEARLY_FULL ? "fair" : "good",
      heat: Math.min(Math.abs(used), 1)
    };
  }
  return {
    label,
    domain: row.domain,
    text: value === null ? exact : formatShort(value, unit),
    description: "".concat(label, ": ").concat(exact),
    tone: (value ?? 0) < 0 ? "bad" : "neutral",
    heat: Math.abs(value ?? 0) / largest
  };
}
export function heatGrid(figure, capacityOf) {
  const filled = figure.rows.filter(({ count }) => count);
  const largest = Math.max(...filled.map(({ value }) => Math.abs(asNumber(value) ?? 0))) || 1;
  const cells = new Map(
    filled.map((row) => [cellKey(row.keys), heatCell(row, figure, largest, capacityOf?.(row))])
  );
  const [down, across] = [axisOf(figure, 0), axisOf(figure, 1)];
  return {
    columns: across.shown.map(([, label]) => label),
    rows: down.shown.map(([key, label]) => ({
      label,
      cells: across.shown.map(([column]) => cells.get(cellKey([key, column])))
    })),
    isCut: down.isCut || across.isCut || Boolean(figure.others_count)
  };
}
