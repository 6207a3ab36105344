/** What a bar or line chart draws: its own series, the earlier period's, and further figures. */
import { _t } from "@web/core/l10n/translation";
import { formatValue, percentScale } from "@web_owlboard/core/format";
import { lastDayOf, rangeLabel } from "@web_owlboard/core/periods";
import { isTimeline } from "@web_owlboard/core/series";
import type { Figure, Row, Unit } from "@web_owlboard/core/types";
import { changeOf, earlierLabel } from "../change";
import { asNumber, isRunning, measuresOf } from "../figures";
import type { Measured } from "../figures";
import type { FurtherFigure } from "../form";
import { hasRowTargets, paceWords } from "../pace";
import type { Tile } from "../registry";
import { toChartData, toPoint } from "./chart_data";
import type { ChartData, Point, Series } from "./chart_data";
import { figureColor, NO_VALUE, TARGET } from "./colors";

function earlierDays(row: Row, main: Figure): string {
    const days = row.previous_days;
    const isSoFar = main.is_balance || isRunning(main);
    return days ? rangeLabel(isSoFar ? lastDayOf(days) : days) : earlierLabel(main);
}

function ownPoint(row: Row, main: Figure): Point {
    const change = changeOf(row, main, {});
    const pace = paceWords(row, main);
    const ofTarget = pace && `${pace.verdict} · ${pace.target}`;
    if (!change) {
        return { ...toPoint(row), ...(ofTarget && { note: ofTarget }) };
    }
    const [days, value] = [earlierDays(row, main), formatValue(row.previous ?? null, main)];
    const sign = change.direction ? { up: "↑ ", down: "↓ " }[change.direction] : "";
    const versus = _t("vs %(days)s: %(value)s", { days, value });
    return {
        ...toPoint(row),
        note: [`${sign}${change.text} ${versus}`, ofTarget].filter(Boolean).join("\n"),
    };
}

function earlierPoint(row: Row, main: Figure): Point | null {
    const { previous, previous_count: count = 0, previous_domain: domain } = row;
    const names = row.labels.filter((_label, at) => !isTimeline(main.levels[at]));
    const label = [...names, earlierDays(row, main)].join(" / ");
    return domain ? { label, value: asNumber(previous), count, domain } : null;
}

/** It has no records, so it cannot be opened. */
function targetPoint(row: Row): Point | null {
    const label = `${row.labels.join(" / ")} · ${_t("Target")}`;
    return typeof row.target === "number"
        ? { label, value: row.target, count: 0, domain: [] }
        : null;
}

function targetLine(unit: Unit): Partial<Series> {
    const further = { shape: "line", unit, axis: 0 } as const;
    return { label: _t("Target"), paint: { color: TARGET, texture: 0 }, further, isTarget: true };
}

/** Figures with the same one can share an axis. */
function scaleOf(unit: Unit): string {
    return String(
        unit.currency_id ||
            (percentScale(unit) ? `${percentScale(unit)}%` : unit.measure.unit || ""),
    );
}

function furtherPoint({ title, unit, values, from }: Measured, row: Row, at: number): Point {
    const own = toPoint({ ...(from?.rows[at] ?? row), value: values[at] ?? null });
    return { ...own, label: `${own.label} · ${title}`, unit, from };
}

export function axisData(
    { query, options }: Tile<{ measures?: (string | FurtherFigure)[]; own?: boolean }>,
    main: Figure,
    isBars: boolean,
): ChartData {
    const stopAtToday = !isBars || isRunning(main) || Boolean(main.is_balance);
    const own = toChartData(main, { stopAtToday, pointOf: (row) => ownPoint(row, main) });
    const isSingle = main.levels.length === 1;
    const earlier = main.previous_period
        ? toChartData(main, { pointOf: (row) => earlierPoint(row, main) }).series
        : [];
    const measures = measuresOf(main, query);
    const asked = (at: number) => (options.measures?.[at] as FurtherFigure | undefined)?.shape;
    const drawn = measures.slice(1).filter((_it, at) => asked(at) !== "none");
    // A figure may be there only for a formula to use.
    const hasOwn = options.own !== false || !drawn.length;
    const scales = [
        ...new Set(
            [...measures.slice(0, Number(hasOwn)), ...drawn].map(({ unit }) => scaleOf(unit)),
        ),
    ];
    const further = drawn.map((measured, at): Series => {
        const pointOf = (row: Row, index: number) => furtherPoint(measured, row, index);
        const [series] = toChartData(measured.from ?? main, { stopAtToday: true, pointOf }).series;
        const { unit, title } = measured;
        const axis = scales.indexOf(scaleOf(unit));
        const chosen = asked(measures.indexOf(measured) - 1) as "bar" | "line" | undefined;
        const shape = chosen ?? (axis ? "line" : undefined);
        const paint = { color: figureColor(at + Number(hasOwn)), texture: 0 };
        return {
            label: title,
            paint,
            points: series?.points ?? [],
            further: { shape, unit, axis },
        };
    });
    const isPlain = !earlier.length && !further.length;
    const targets = hasRowTargets(main) ? toChartData(main, { pointOf: targetPoint }).series : [];
    const series = [
        ...earlier.map((it) => ({
            ...it,
            isEarlier: true,
            ...(isSingle && { paint: { color: NO_VALUE, texture: 0 } }),
        })),
        ...own.series.map((it) =>
            isSingle ? { ...it, label: measures[0]?.title ?? it.label } : it,
        ),
        ...further,
        ...targets.map((it) => ({ ...it, ...targetLine(main) })),
    ];
    if (!hasOwn) {
        return { categories: own.categories, series: further };
    }
    // Beside other series, colour tells the series and no longer the state.
    const inOwnColor = (it: Series) => ({
        ...it,
        points: it.points.map((point) => point && { ...point, color: undefined }),
    });
    return { categories: own.categories, series: isPlain ? series : series.map(inOwnColor) };
}
