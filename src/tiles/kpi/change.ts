import { _t } from "@web/core/l10n/translation";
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
): Change {
    const difference = value - (previous ?? 0);
    if (!difference) {
        return { text: _t("No change"), direction: null, tone: "neutral" };
    }
    const direction = difference > 0 ? "up" : "down";
    const verdict = direction === good ? "good" : "bad";
    return {
        // Against the size of the previous figure, so that a smaller loss is a rise.
        text: previous ? percentage(Math.abs(difference / previous)) : _t("New"),
        direction,
        tone: good === "neither" ? "neutral" : verdict,
    };
}

function percentage(ratio: number): string {
    return ratio < 0.001 ? `< ${formatRatio(0.001, 1)}` : formatRatio(ratio, ratio < 1 ? 1 : 0);
}
