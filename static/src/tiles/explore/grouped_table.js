// Generated from src/tiles/explore/grouped_table.ts by build.mjs. Do not edit.
import { _t } from "@web/core/l10n/translation";
import { formatShare, formatValue, percentScale } from "@web_owlboard/core/format";
import { rangeLabel } from "@web_owlboard/core/periods";
import { elapsedRows, rowLabel } from "@web_owlboard/core/series";
import { changeOf, earlierLabel } from "@web_owlboard/tiles/change";
import { hasShares, isRunning, measuresOf, showsOnlyThePast } from "@web_owlboard/tiles/figures";
import { hasRowTargets, paceWords } from "@web_owlboard/tiles/pace";
import { cell, column, labelCells, textCell } from "@web_owlboard/tiles/explore/cells";
export function othersOf(figure) {
  return {
    value: figure.others,
    count: figure.others_count,
    domain: figure.others_domain,
    previous: figure.others_previous,
    previous_count: figure.others_previous_count,
    previous_domain: figure.others_previous_domain
  };
}
function measureColumn(measured, at) {
  const { title, unit, from } = measured;
  const draw = (line) => {
    const { domain, count } = from ? line.of(from) : {};
    const label = line.label ? "".concat(line.label, " · ").concat(title) : title;
    return {
      ...cell(line.valueIn(measured), unit),
      ...domain && count && { lead: [domain, label, from] }
    };
  };
  return [{ ...column(title, unit), subject: at ? "also.".concat(at - 1) : "value" }, draw];
}
function shareColumn(main) {
  const draw = (line) => {
    const value = Number(line.of(main).value) / Number(main.value);
    return { value, text: formatShare(value, 1) };
  };
  return [{ label: _t("Share"), format: "0.0%", subject: "value" }, draw];
}
function earlierColumns(main, options) {
  const days = earlierLabel(main);
  const before = (line) => {
    const { previous, previous_count, previous_domain, previous_days } = line.of(main);
    const label = previous_days ? rangeLabel(previous_days) : [line.label, days].filter(Boolean).join(" · ");
    return {
      ...cell(previous, main),
      ...previous_count && previous_domain && { lead: [previous_domain, label] }
    };
  };
  const moved = (line) => {
    const change = changeOf(line.of(main), main, options);
    if (!change) {
      return cell(null, main);
    }
    const { difference: value } = change;
    const size = value && !percentScale(main) ? formatValue(Math.abs(value), main) : "";
    const text = size && "".concat(value > 0 ? "+" : "−").concat(size);
    return { value, text, change, lead: before(line).lead };
  };
  const isDetail = !main.asked?.query.having?.some(([subject]) => subject === "previous");
  return [
    [{ ...column(days, main), subject: "previous", isDetail }, before],
    [{ ...column(_t("Change"), main), subject: "change" }, moved]
  ];
}
function targetColumns(main) {
  const amount = (key) => (line) => cell(line.of(main)[key], main);
  const reached = (line) => {
    const { value = null, ...held } = line.of(main);
    const pace = paceWords({ ...held, value }, main);
    const share = held.target && typeof value === "number" ? value / held.target : null;
    return pace ? { value: share, text: "", pace } : cell(null, main);
  };
  const isUnderWay = main.rows.some(({ target, expected }) => target !== expected);
  const due = [
    { ...column(_t("Due by today"), main), isDetail: true },
    amount("expected")
  ];
  return [
    [column(_t("Target"), main), amount("target")],
    ...isUnderWay ? [due] : [],
    [{ label: _t("Reached"), format: "0%" }, reached]
  ];
}
export function groupedTable({ query, options }, main) {
  const settings = options;
  const measures = measuresOf(main, query);
  const [own, ...further] = measures.map(measureColumn);
  const isPast = showsOnlyThePast(main);
  const drawn = isPast ? [...earlierColumns(main, settings).slice(0, 1), ...further] : [
    own,
    ...settings.share && hasShares(query, main) ? [shareColumn(main)] : [],
    ...hasRowTargets(main) ? targetColumns(main) : [],
    ...main.previous_period ? earlierColumns(main, settings) : [],
    ...further
  ];
  const cellsOf = (line) => {
    const [first, ...names2] = line.names;
    const named = {
      ...first,
      lead: [line.of(main)[isPast ? "previous_domain" : "domain"] ?? [], line.label]
    };
    return [named, ...names2, ...drawn.map(([, draw]) => draw(line))];
  };
  const names = (label) => main.levels.map((_level, at) => textCell(at ? "" : label));
  const elapsed = new Set(elapsedRows(main));
  const size = (row) => Math.max(Number(isPast ? row.previous : row.value) || 0, 0);
  const largest = main.rows.reduce((most, row) => Math.max(most, size(row)), 0);
  const groups = main.rows.flatMap((row, at) => {
    const ranked = (name, level) => ({
      ...name,
      ...main.levels[level]?.granularity && { rank: at },
      ...!level && largest && { bar: size(row) / largest }
    });
    const line = {
      label: rowLabel(row),
      names: labelCells(row, main).map(ranked),
      of: ({ rows }) => rows[at],
      valueIn: ({ values }) => values[at]
    };
    return elapsed.has(row) ? line : [];
  });
  const others = {
    ...{ label: _t("Others"), names: names(_t("Others")) },
    ...{ of: othersOf, valueIn: (it) => it.others }
  };
  const total = { names: names(_t("Total")), of: (it) => it, valueIn: (it) => it.total };
  const hasOthers = !isPast && Boolean(
    main.others_count || main.others_previous_count || measures.some((it) => it.from?.others_count)
  );
  return {
    columns: [...main.levels.map(({ label }) => ({ label })), ...drawn.map(([head]) => head)],
    rows: [...groups, ...hasOthers ? [others] : []].map(cellsOf),
    ...hasOthers && { hasOthers },
    // The last row of a running total is its total.
    ...!isRunning(main) && !isPast && { total: cellsOf(total) }
  };
}
