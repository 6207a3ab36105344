/**
 * The period before or after another. Away from the present it is a range of days, so that a link
 * to October stays one. Where the days alone do not tell how to go on, `like` names the period
 * that they came from: November is also 30 days.
 */
import {
    dayAt,
    daysIn,
    daysUntil,
    isUnit,
    isWhole,
    monthsBetween,
    unitAround,
    UNITS,
} from "@web_owlboard/core/calendar";
import type { CalendarUnit } from "@web_owlboard/core/calendar";
import type { DateRange, Period } from "@web_owlboard/core/types";
import type { DurationLikeObject } from "luxon";

export type Direction = -1 | 1;

/** All the periods of one sort, of which one includes today. */
interface Sequence {
    name?: string;
    present?: DateRange;
    next(days: DateRange, direction: Direction): DateRange;
}

const DAYS = ["yesterday", "today", "tomorrow"];
const SHIFTS: Record<string, Direction> = { last: -1, next: 1, yesterday: -1, tomorrow: 1 };
/** The years that the engine accepts. */
const IN_CALENDAR = /^[1-8]\d{3}-/;

const later = (day: string, span: DurationLikeObject) => String(dayAt(day).plus(span).toISODate());

function moved({ from, to }: DateRange, span: DurationLikeObject): DateRange {
    return daysUntil(dayAt(from).plus(span), dayAt(to).plus({ days: 1 }).plus(span));
}

const byDays: Sequence["next"] = (days, way) => moved(days, { days: way * daysIn(days) });

const byMonths: Sequence["next"] = (days, way) =>
    moved(days, { months: way * (monthsBetween(dayAt(days.from), dayAt(days.to)) + 1) });

const isOfWholeMonths = ({ from, to }: DateRange) =>
    dayAt(from).day === 1 && unitAround("month", to).to === to;

function wholeUnits(unit: CalendarUnit, today: string): Required<Sequence> {
    return {
        name: unit === "day" ? "today" : `this_${unit}`,
        present: unitAround(unit, today),
        next(days, way) {
            const { from, to } = unitAround(unit, days.from);
            return unitAround(unit, later(way < 0 ? from : to, { days: way }));
        },
    };
}

/** As much of each unit as has passed of this one, which is what the engine compares it with. */
function unitsToDate(unit: CalendarUnit, today: string): Sequence {
    const whole = wholeUnits(unit, today);
    const present = { from: whole.present.from, to: today };
    return {
        name: `${unit}_to_date`,
        present,
        next(days, way) {
            const { from, to } = whole.next(days, way);
            const reached = unit.endsWith("year")
                ? later(today, { years: dayAt(from).year - dayAt(present.from).year })
                : later(from, { days: daysIn(present) - 1 });
            return { from, to: reached < to ? reached : to };
        },
    };
}

function rolling(name: string, unit: CalendarUnit, count: number, today: string): Sequence {
    const current = unitAround(unit, today);
    const end = dayAt(current.to).plus({ days: 1 });
    const present = name.startsWith("next")
        ? daysUntil(dayAt(today), dayAt(today).plus({ days: count }))
        : daysUntil(end.minus({ [unit]: count }), end);
    return { name, present, next: unit === "day" || unit === "week" ? byDays : byMonths };
}

function sequenceNamed(name: string, today: string): Sequence | undefined {
    const [, count, counted] = /^(?:last|next)_(\d+)_([a-z]+)s$/.exec(name) ?? [];
    if (isUnit(counted)) {
        return rolling(name, counted, Number(count), today);
    }
    const unit = DAYS.includes(name) ? "day" : name.replace(/^(this|last|next)_|_to_date$/, "");
    if (!isUnit(unit)) {
        return undefined;
    }
    return name.endsWith("_to_date") ? unitsToDate(unit, today) : wholeUnits(unit, today);
}

function sequenceByShape(days: DateRange, today: string): Sequence {
    const unit = UNITS.find((it) => isWhole(it, days));
    return unit ? wholeUnits(unit, today) : { next: isOfWholeMonths(days) ? byMonths : byDays };
}

function placeOf(period: Period, today: string): [Sequence, DateRange] | undefined {
    if (typeof period !== "string") {
        return [sequenceNamed(period.like ?? "", today) ?? sequenceByShape(period, today), period];
    }
    const sequence = sequenceNamed(period, today);
    if (!sequence?.present) {
        return undefined;
    }
    const shift = sequence.name === period ? undefined : SHIFTS[period.split("_")[0] ?? ""];
    return [sequence, shift ? sequence.next(sequence.present, shift) : sequence.present];
}

/** Nothing for all time, and at the ends of the calendar. */
export function stepped(period: Period, direction: Direction, today: string): Period | undefined {
    const [sequence, start] = placeOf(period, today) ?? [];
    const days = start && sequence?.next(start, direction);
    if (!sequence || !days || !IN_CALENDAR.test(days.from) || !IN_CALENDAR.test(days.to)) {
        return undefined;
    }
    const { name, present } = sequence;
    if (name === "today") {
        return DAYS[daysIn({ from: today, to: days.from })] ?? days;
    }
    // Overlap is enough: days that were stepped to yesterday must lead back to the present too.
    if (present && days.from <= present.to && present.from <= days.to) {
        return name;
    }
    const apparent = sequenceByShape(days, today);
    if (name) {
        return name === apparent.name && !name.includes("fiscal") ? days : { ...days, like: name };
    }
    const isMistakable = sequence.next === byDays && apparent.next !== byDays;
    return isMistakable ? { ...days, like: `last_${daysIn(days)}_days` } : days;
}
