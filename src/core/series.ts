import { deserializeDate } from "@web/core/l10n/dates";
import { _t } from "@web/core/l10n/translation";
import { UNITS } from "./calendar";
import { rangeLabel } from "./periods";
import type { Figure, Level, Row } from "./types";

const STEPS = ["hour", ...UNITS];

export function isTimeline(level: Level | undefined): boolean {
    return STEPS.includes(level?.granularity ?? "");
}

/**
 * The rows that a line should join. Nothing has happened in the future yet, which is not a fall
 * to zero; but deadlines do lie there, so the line goes on as far as there are records.
 */
export function elapsedRows({ rows, levels, today, asked }: Figure): Row[] {
    const level = levels.findIndex(isTimeline);
    if (!today || level < 0) {
        return rows;
    }
    const day = ({ keys }: Row) => String(keys[level] || "").slice(0, 10);
    // A running total has the records so far in each later bucket too.
    const runs = asked && "running" in asked.query && asked.query.running;
    const counts = new Map<string, number>();
    rows.forEach((row) => counts.set(day(row), (counts.get(day(row)) ?? 0) + row.count));
    let [end, before] = [today, 0];
    for (const [start, count] of [...counts].sort(([a], [b]) => a.localeCompare(b))) {
        end = count > (runs && start ? before : 0) && start > end ? start : end;
        before = start ? count : 0;
    }
    return rows.filter((row) => day(row) <= end);
}

/** The shorter label for an axis, along which the neighbours tell the rest. */
export function tickLabel({ keys, labels }: Row, levels: Level[], index: number): string {
    const [key, step] = [keys[index], levels[index]?.granularity];
    if (typeof key !== "string" || (step !== "day" && step !== "month")) {
        return labels[index] ?? "";
    }
    const detail = step === "day" ? ({ day: "numeric" } as const) : ({ year: "numeric" } as const);
    return deserializeDate(key).toLocaleString({ month: "short", ...detail });
}

export function rowLabel(row: Row): string {
    return withDays(row.labels.join(" / "), row);
}

/** Says so where a bucket's figure is not of all the days that its label names. */
export function withDays(label: string, { days, so_far }: Pick<Row, "days" | "so_far">): string {
    if (so_far) {
        return _t("%s (so far)", label);
    }
    return days ? _t("%(label)s (only %(days)s)", { label, days: rangeLabel(days) }) : label;
}
