import { _t } from "@web/core/l10n/translation";
import { formatFloat } from "@web/core/utils/numbers";
import { formatRatio } from "@web_owlboard/core/format";

export type GoodDirection = "up" | "down" | "neither";

export interface Change {
    text: string;
    direction: "up" | "down" | null;
    tone: "good" | "bad" | "neutral";
}

export function describeChange(
    value: number,
    previous: number | null,
    good: GoodDirection,
    isRatio = false,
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
        text: isRatio && previous !== null ? points(Math.abs(difference)) : relative,
        direction,
        tone: good === "neither" ? "neutral" : verdict,
    };
}

/** A percentage of a percentage would be misread. */
function points(difference: number): string {
    return _t("%s pts", formatFloat(100 * difference, { digits: [16, 1] }));
}

function percentage(ratio: number): string {
    return ratio < 0.001 ? `< ${formatRatio(0.001, 1)}` : formatRatio(ratio, ratio < 1 ? 1 : 0);
}
