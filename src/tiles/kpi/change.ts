import { _t } from "@web/core/l10n/translation";
import { formatFloat } from "@web/core/utils/numbers";
import { formatShare } from "@web_owlboard/core/format";
import type { GoodDirection } from "@web_owlboard/core/types";

export interface Change {
    text: string;
    direction: "up" | "down" | null;
    tone: "good" | "bad" | "neutral";
}

export function describeChange(
    value: number,
    previous: number | null,
    good: GoodDirection,
    percentScale = 0,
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
        text:
            percentScale && previous !== null
                ? points(Math.abs(difference) * percentScale)
                : relative,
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
