/** A row for each group, and a column for each figure, its share and its change. */
import { _t } from "@web/core/l10n/translation";
import { formatShare, formatValue, percentScale } from "@web_owlboard/core/format";
import { rangeLabel } from "@web_owlboard/core/periods";
import { elapsedRows, rowLabel } from "@web_owlboard/core/series";
import type { Figure, GoodDirection, Held, Row, Value } from "@web_owlboard/core/types";
import { changeOf, earlierLabel } from "../change";
import { hasShares, isRunning, measuresOf, showsOnlyThePast } from "../figures";
import type { Measured } from "../figures";
import { hasRowTargets, paceWords } from "../pace";
import type { Tile } from "../registry";
import type { Cell, Column, DataTable } from "../table_types";
import { cell, column, labelCells, textCell } from "./cells";

type Sums = Partial<Pick<Row, "value" | "count" | "domain">> &
    Pick<Row, "previous" | "previous_count" | "previous_domain" | "previous_days" | keyof Held>;

/** A group, the others or the total. */
interface Line {
    label?: string;
    names: Cell[];
    of(figure: Figure): Sums;
    valueIn(measured: Measured): Value | undefined;
}

type Drawn = [Column, (line: Line) => Cell];

export function othersOf(figure: Figure): Sums {
    return {
        value: figure.others,
        count: figure.others_count,
        domain: figure.others_domain,
        previous: figure.others_previous,
        previous_count: figure.others_previous_count,
        previous_domain: figure.others_previous_domain,
    };
}

function measureColumn(measured: Measured, at: number): Drawn {
    const { title, unit, from } = measured;
    const draw = (line: Line): Cell => {
        const { domain, count } = from ? line.of(from) : ({} as Sums);
        const label = line.label ? `${line.label} · ${title}` : title;
        return {
            ...cell(line.valueIn(measured), unit),
            ...(domain && count && { lead: [domain, label, from] }),
        };
    };
    return [{ ...column(title, unit), subject: at ? `also.${at - 1}` : "value" }, draw];
}

function shareColumn(main: Figure): Drawn {
    const draw = (line: Line) => {
        const value = Number(line.of(main).value) / Number(main.value);
        return { value, text: formatShare(value, 1) };
    };
    return [{ label: _t("Share"), format: "0.0%", subject: "value" }, draw];
}

function earlierColumns(main: Figure, options: { good?: GoodDirection }): Drawn[] {
    const days = earlierLabel(main);
    const before = (line: Line): Cell => {
        const { previous, previous_count, previous_domain, previous_days } = line.of(main);
        const label = previous_days
            ? rangeLabel(previous_days)
            : [line.label, days].filter(Boolean).join(" · ");
        return {
            ...cell(previous, main),
            ...(previous_count && previous_domain && { lead: [previous_domain, label] }),
        };
    };
    const moved = (line: Line): Cell => {
        const change = changeOf(line.of(main), main, options);
        if (!change) {
            return cell(null, main);
        }
        const { difference: value } = change;
        const size = value && !percentScale(main) ? formatValue(Math.abs(value), main) : "";
        const text = size && `${value > 0 ? "+" : "−"}${size}`;
        return { value, text, change, lead: before(line).lead };
    };
    // Where groups are kept by what they had, that is the figure to see.
    const isDetail = !main.asked?.query.having?.some(([subject]) => subject === "previous");
    return [
        [{ ...column(days, main), subject: "previous", isDetail }, before],
        [{ ...column(_t("Change"), main), subject: "change" }, moved],
    ];
}

function targetColumns(main: Figure): Drawn[] {
    const amount = (key: "target" | "expected") => (line: Line) => cell(line.of(main)[key], main);
    const reached = (line: Line): Cell => {
        const { value = null, ...held } = line.of(main);
        const pace = paceWords({ ...held, value }, main);
        const share = held.target && typeof value === "number" ? value / held.target : null;
        return pace ? { value: share, text: "", pace } : cell(null, main);
    };
    const isUnderWay = main.rows.some(({ target, expected }) => target !== expected);
    const due: Drawn = [
        { ...column(_t("Due by today"), main), isDetail: true },
        amount("expected"),
    ];
    return [
        [column(_t("Target"), main), amount("target")],
        ...(isUnderWay ? [due] : []),
        [{ label: _t("Reached"), format: "0%" }, reached],
    ];
}

export function groupedTable({ query, options }: Tile, main: Figure): DataTable {
    const settings = options as { share?: boolean; good?: GoodDirection };
    const measures = measuresOf(main, query);
    const [own, ...further] = measures.map(measureColumn);
    const isPast = showsOnlyThePast(main);
    const drawn = isPast
        ? [...earlierColumns(main, settings).slice(0, 1), ...further]
        : [
              own as Drawn,
              ...(settings.share && hasShares(query, main) ? [shareColumn(main)] : []),
              ...(hasRowTargets(main) ? targetColumns(main) : []),
              ...(main.previous_period ? earlierColumns(main, settings) : []),
              ...further,
          ];
    const cellsOf = (line: Line): Cell[] => {
        const [first, ...names] = line.names;
        const named = {
            ...(first as Cell),
            lead: [line.of(main)[isPast ? "previous_domain" : "domain"] ?? [], line.label],
        } satisfies Cell;
        return [named, ...names, ...drawn.map(([, draw]) => draw(line))];
    };
    const names = (label: string) => main.levels.map((_level, at) => textCell(at ? "" : label));
    const elapsed = new Set(elapsedRows(main));
    const size = (row: Row) => Math.max(Number(isPast ? row.previous : row.value) || 0, 0);
    const largest = main.rows.reduce((most, row) => Math.max(most, size(row)), 0);
    const groups = main.rows.flatMap((row, at): Line | [] => {
        const ranked = (name: Cell, level: number) => ({
            ...name,
            ...(main.levels[level]?.granularity && { rank: at }),
            ...(!level && largest && { bar: size(row) / largest }),
        });
        const line: Line = {
            label: rowLabel(row),
            names: labelCells(row, main).map(ranked),
            of: ({ rows }) => rows[at] as Row,
            valueIn: ({ values }) => values[at],
        };
        return elapsed.has(row) ? line : [];
    });
    const others: Line = {
        ...{ label: _t("Others"), names: names(_t("Others")) },
        ...{ of: othersOf, valueIn: (it) => it.others },
    };
    const total: Line = { names: names(_t("Total")), of: (it) => it, valueIn: (it) => it.total };
    const hasOthers =
        !isPast &&
        Boolean(
            main.others_count ||
            main.others_previous_count ||
            measures.some((it) => it.from?.others_count),
        );
    return {
        columns: [...main.levels.map(({ label }) => ({ label })), ...drawn.map(([head]) => head)],
        rows: [...groups, ...(hasOthers ? [others] : [])].map(cellsOf),
        ...(hasOthers && { hasOthers }),
        // The last row of a running total is its total.
        ...(!isRunning(main) && !isPast && { total: cellsOf(total) }),
    };
}
