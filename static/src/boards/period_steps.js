// Generated from src/boards/period_steps.ts by build.mjs. Do not edit.
import {
  dayAt,
  daysIn,
  daysUntil,
  isUnit,
  isWhole,
  monthsBetween,
  unitAround,
  UNITS
} from "@web_owlboard/core/calendar";
const DAYS = ["yesterday", "today", "tomorrow"];
const SHIFTS = { last: -1, next: 1, yesterday: -1, tomorrow: 1 };
const IN_CALENDAR = /^[1-8]\d{3}-/;
const later = (day, span) => String(dayAt(day).plus(span).toISODate());
function moved({ from, to }, span) {
  return daysUntil(dayAt(from).plus(span), dayAt(to).plus({ days: 1 }).plus(span));
}
const byDays = (days, way) => moved(days, { days: way * daysIn(days) });
const byMonths = (days, way) => moved(days, { months: way * (monthsBetween(dayAt(days.from), dayAt(days.to)) + 1) });
const isOfWholeMonths = ({ from, to }) => dayAt(from).day === 1 && unitAround("month", to).to === to;
function wholeUnits(unit, today) {
  return {
    name: unit === "day" ? "today" : "this_".concat(unit),
    present: unitAround(unit, today),
    next(days, way) {
      const { from, to } = unitAround(unit, days.from);
      return unitAround(unit, later(way < 0 ? from : to, { days: way }));
    }
  };
}
function unitsToDate(unit, today) {
  const whole = wholeUnits(unit, today);
  const present = { from: whole.present.from, to: today };
  return {
    name: "".concat(unit, "_to_date"),
    present,
    next(days, way) {
      const { from, to } = whole.next(days, way);
      const reached = unit.endsWith("year") ? later(today, { years: dayAt(from).year - dayAt(present.from).year }) : later(from, { days: daysIn(present) - 1 });
      return { from, to: reached < to ? reached : to };
    }
  };
}
function rolling(name, unit, count, today) {
  const current = unitAround(unit, today);
  const end = dayAt(current.to).plus({ days: 1 });
  const present = name.startsWith("next") ? daysUntil(dayAt(today), dayAt(today).plus({ days: count })) : daysUntil(end.minus({ [unit]: count }), end);
  return { name, present, next: unit === "day" || unit === "week" ? byDays : byMonths };
}
function sequenceNamed(name, today) {
  const [, count, counted] = /^(?:last|next)_(\d+)_([a-z]+)s$/.exec(name) ?? [];
  if (isUnit(counted)) {
    return rolling(name, counted, Number(count), today);
  }
  const unit = DAYS.includes(name) ? "day" : name.replace(/^(this|last|next)_|_to_date$/, "");
  if (!isUnit(unit)) {
    return void 0;
  }
  return name.endsWith("_to_date") ? unitsToDate(unit, today) : wholeUnits(unit, today);
}
function sequenceByShape(days, today) {
  const unit = UNITS.find((it) => isWhole(it, days));
  return unit ? wholeUnits(unit, today) : { next: isOfWholeMonths(days) ? byMonths : byDays };
}
function placeOf(period, today) {
  if (typeof period !== "string") {
    return [sequenceNamed(period.like ?? "", today) ?? sequenceByShape(period, today), period];
  }
  const sequence = sequenceNamed(period, today);
  if (!sequence?.present) {
    return void 0;
  }
  const shift = sequence.name === period ? void 0 : SHIFTS[period.split("_")[0] ?? ""];
  return [sequence, shift ? sequence.next(sequence.present, shift) : sequence.present];
}
export function stepped(period, direction, today) {
  const [sequence, start] = placeOf(period, today) ?? [];
  const days = start && sequence?.next(start, direction);
  if (!sequence || !days || !IN_CALENDAR.test(days.from) || !IN_CALENDAR.test(days.to)) {
    return void 0;
  }
  const { name, present } = sequence;
  if (name === "today") {
    return DAYS[daysIn({ from: today, to: days.from })] ?? days;
  }
  if (present && days.from <= present.to && present.from <= days.to) {
    return name;
  }
  const apparent = sequenceByShape(days, today);
  if (name) {
    return name === apparent.name && !name.includes("fiscal") ? days : { ...days, like: name };
  }
  const isMistakable = sequence.next === byDays && apparent.next !== byDays;
  return isMistakable ? { ...days, like: "last_".concat(daysIn(days), "_days") } : days;
}
