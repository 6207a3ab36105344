import { _t } from "@web/core/l10n/translation";
import { clamp } from "@web/core/utils/numbers";
import { formatRatio } from "@web_owlboard/core/format";

/** Where amber and green begin, in percent of the target. */
export const FAIR_FROM = 50;
export const GOOD_FROM = 80;

export interface Attainment {
    percent: number;
    text: string;
    /** The percentage held between 0 and 100, to draw. */
    fill: number;
    tone: "bad" | "fair" | "good";
    verdict: string;
}

export function attainment(value: number, target: number): Attainment {
    // Rounded down, so that 79.9% never reads as an amber 80%; 0.57 * 100 is just under 57.
    const percent = Math.floor((value / target) * 100 + 1e-9);
    const shown = { percent, text: formatRatio(percent / 100), fill: clamp(percent, 0, 100) };
    if (percent < FAIR_FROM) {
        return { ...shown, tone: "bad", verdict: _t("Behind") };
    }
    if (percent < GOOD_FROM) {
        return { ...shown, tone: "fair", verdict: _t("On the way") };
    }
    return { ...shown, tone: "good", verdict: percent < 100 ? _t("Nearly there") : _t("Reached") };
}

/** A part of a dial, which runs from 0 on the left to 100 on the right around the origin. */
export function arc(radius: number, from: number, to: number): string {
    const point = (percent: number) => {
        const angle = (Math.PI * percent) / 100;
        return [Math.cos(angle), Math.sin(angle)].map((n) => (-radius * n).toFixed(2)).join();
    };
    return `M${point(from)}A${radius},${radius} 0 0 1 ${point(to)}`;
}
