/** A figure against its indicator's target, in words. */
import { _t } from "@web/core/l10n/translation";
import { formatFloat } from "@web/core/utils/numbers";
import { formatRatio, formatShort, formatValue, percentScale } from "@web_owlboard/core/format";
import type { Figure, Held, Pace, Value } from "@web_owlboard/core/types";
import { VERDICT_ICONS } from "./figures";

export interface PaceWords {
    tone: Pace["tone"];
    icon: string;
    /** Such as "Behind by $ 12k". */
    verdict: string;
    /** How much of the target is reached. A rate of a rate would be misread, so it has none. */
    share: string;
    /** The same for a narrow place: the share, or else the distance. */
    brief: string;
    target: string;
    /** What is due by today, and where this pace ends. Empty once the period has ended. */
    outlook: string;
    /** All of it, with every digit. */
    exact: string;
}

function distance(gap: number, figure: Figure, format: typeof formatShort): string {
    const points = Math.abs(gap) * percentScale(figure);
    return points
        ? _t("%s pts", formatFloat(points, { digits: [16, 1] }))
        : format(Math.abs(gap), figure);
}

function verdictOf({ state, gap }: Pace, amount: string, { indicator }: Figure): string {
    const isMoreBetter = indicator?.good === "up";
    if (state === "not_started") {
        return _t("Not started");
    }
    if (state === "on_track" || !gap) {
        return state === "met" ? _t("Target met") : _t("On track");
    }
    if (!isMoreBetter || state === "met" || state === "missed") {
        return gap > 0 ? _t("Over by %s", amount) : _t("Under by %s", amount);
    }
    return gap > 0 ? _t("Ahead by %s", amount) : _t("Behind by %s", amount);
}

/** Of a total or of a row. Null if it is held against nothing. */
export function paceWords(held: Held & { value: Value }, figure: Figure): PaceWords | null {
    const { pace, target, expected, value } = held;
    if (!pace || typeof target !== "number") {
        return null;
    }
    // A count cannot be due, or end, in fractions.
    const whole = (it: number) => (figure.measure.type === "integer" ? Math.round(it) : it);
    const outlook = (format: typeof formatShort) => {
        if (pace.projected === null || expected === target) {
            return "";
        }
        const due = format(whole(expected ?? 0), figure);
        const end = format(whole(pace.projected), figure);
        return figure.indicator?.good === "down"
            ? _t("%(due)s allowed by today, on pace for %(end)s", { due, end })
            : _t("%(due)s due by today, on pace for %(end)s", { due, end });
    };
    const gap = whole(pace.gap) || pace.gap;
    const verdict = (format: typeof formatShort) =>
        verdictOf(pace, distance(gap, figure, format), figure);
    const hasShare = target > 0 && !percentScale(figure);
    // Rounded down, so that 99.9% never reads as reached.
    const share = hasShare
        ? formatRatio(Math.floor((Number(value) / target) * 100 + 1e-9) / 100)
        : "";
    const goal = (format: typeof formatShort) =>
        share
            ? _t("%(share)s of %(target)s", { share, target: format(target, figure) })
            : _t("Target %s", format(target, figure));
    return {
        tone: pace.tone,
        icon: pace.tone === "neutral" ? "fa-minus" : VERDICT_ICONS[pace.tone],
        verdict: verdict(formatShort),
        share,
        brief: share || `${gap < 0 ? "−" : "+"}${distance(gap, figure, formatShort)}`,
        target: goal(formatShort),
        outlook: outlook(formatShort),
        exact: [verdict(formatValue), goal(formatValue), outlook(formatValue)]
            .filter(Boolean)
            .join(" · "),
    };
}

export const hasRowTargets = ({ rows }: Figure) =>
    rows.some(({ target }) => typeof target === "number");
