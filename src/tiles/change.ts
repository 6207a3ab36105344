import { _t } from "@web/core/l10n/translation";
import { formatFloat } from "@web/core/utils/numbers";
import { formatShare, percentScale } from "@web_owlboard/core/format";
import { lastDayOf, rangeLabel } from "@web_owlboard/core/periods";
import { isTimeline } from "@web_owlboard/core/series";
import type { Figure, GoodDirection, Value } from "@web_owlboard/core/types";
import { showsOnlyThePast } from "./figures";

export interface Change {
    text: string;
    direction: "up" | "down" | null;
    tone: "good" | "bad" | "neutral";
}

export function describeChange(
    value: number,
    previous: number | null,
    good: GoodDirection,
    scale = 0,
): Change {
    const difference = value - (previous ?? 0);
    if (!difference) {
        return { text: _t("No change"), direction: null, tone: "neutral" };
    }
    const direction = difference > 0 ? "up" : "down";
    const verdict = direction === good ? "good" : "bad";
    // Against the size of the previous figure, so that a smaller loss is a rise.
    const relative = previous ? percentage(Math.abs(difference / previous)) : _t("New");
    return {
        text: scale && previous !== null ? points(Math.abs(difference) * scale) : relative,
        direction,
        tone: good === "neither" ? "neutral" : verdict,
    };
}

/** A percentage of a percentage would be misread. */
function points(difference: number): string {
    return _t("%s pts", formatFloat(difference, { digits: [16, 1] }));
}

function percentage(ratio: number): string {
    return formatShare(ratio, ratio < 1 ? 1 : 0);
}

/** Of a row, of the others or of a total. Null if there is nothing to hold it against. */
export function changeOf(
    { value, previous }: { value?: Value; previous?: Value },
    figure: Figure,
    { good = figure.indicator?.good ?? "up" }: { good?: GoodDirection },
): (Change & { difference: number }) | null {
    if (typeof value !== "number" || typeof previous !== "number") {
        return null;
    }
    const difference = Number((value - previous).toFixed(9));
    const change = describeChange(previous + difference, previous, good, percentScale(figure));
    return { ...change, difference };
}

/** The days that a figure is held against, in few words. */
export function earlierLabel(figure: Figure): string {
    const { previous_period: days, period, is_balance, levels } = figure;
    const withYear = Boolean(period && period.to.slice(0, 4) > String(days?.to.slice(0, 4)));
    const isOneDay = is_balance && !levels.some(isTimeline);
    return days ? rangeLabel(isOneDay ? lastDayOf(days) : days, { withYear }) : "";
}

/** For the heading of a tile whose rows show their change. */
export function earlierNote({ main }: { main: Figure }): string {
    const days = earlierLabel(main);
    return days && (showsOnlyThePast(main) ? days : _t("vs %s", days));
}
