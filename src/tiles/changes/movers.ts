import { formatList } from "@web/core/l10n/utils";
import { _t } from "@web/core/l10n/translation";
import { formatFloat } from "@web/core/utils/numbers";
import { formatShare, formatValue, percentScale } from "@web_owlboard/core/format";
import type { Figure, Value } from "@web_owlboard/core/types";
import type { Split } from "../dig/splits";
import { digitsOf } from "../explore/cells";

export interface Mover {
    label: string;
    /** What it adds to the change of the whole. */
    change: number;
    /** It is among the few that explain most. */
    leads?: boolean;
    /** Its own, now and before. The others of a formula have none. */
    figure?: Figure;
}

/** The answer of `owlboard.metrics.explain_change`. */
export interface Explained {
    dimensions: Split[];
    groupby: string;
    whole: Figure;
    /** A group then adds its own change, and nothing else. */
    is_sum: boolean;
    lines: Mover[];
    /** Groups that are not among the lines have moved too. */
    has_more: boolean;
    others?: Figure;
}

/** Below this share of the change, the leaders explain little. */
const STANDING_OUT = 0.3;

/** How many of the smallest step that is shown make 1. */
function scaleOf(figure: Figure): number {
    const { unit } = figure.measure;
    const ofTime = unit && { days: 10, hours: 60, minutes: 60 }[unit as string];
    return percentScale(figure) * 10 || ofTime || 10 ** digitsOf(figure);
}

/** The groups that moved, then the rest. They add up to `whole` in the digits that are shown. */
export function moversOf(answer: Explained): { parts: Mover[]; whole: Mover } {
    const { whole: figure, lines, others } = answer;
    const scale = scaleOf(figure);
    const units = (value?: Value) => Math.round(Number(value ?? 0) * scale);
    const total = units(Number(figure.value) - Number(figure.previous));
    const changes = lines.map(({ change }) => units(change));
    const rest = changes.reduce((left, change) => left - change, total);
    const hasOthers = answer.has_more || others?.value || others?.previous;
    // Where no other group has moved, what is left is rounding, which the largest takes best.
    const ofOthers = answer.has_more ? rest : 0;
    const parts = lines.map((line, at) => ({
        ...line,
        change: ((changes[at] ?? 0) + (at ? 0 : rest - ofOthers)) / scale,
    }));
    const all = { label: _t("All others"), change: ofOthers / scale, figure: others };
    return {
        parts: hasOthers ? [...parts, all] : parts,
        whole: { label: _t("Total"), change: total / scale, figure },
    };
}

/** A percentage of a percentage would be misread, so a rate moves by points. */
function sizeText(change: number, figure: Figure): string {
    const points = Math.abs(change) * percentScale(figure);
    return percentScale(figure)
        ? _t("%s pts", formatFloat(points, { digits: [16, 1] }))
        : formatValue(Math.abs(change), figure);
}

export function signed(change: number, figure: Figure): string {
    return (change > 0 ? "+" : change < 0 ? "−" : "") + sizeText(change, figure);
}

/** What the table comes to, in two sentences. */
export function findingOf(name: string, answer: Explained): string {
    const { parts, whole } = moversOf(answer);
    const words = { name, amount: sizeText(whole.change, answer.whole) };
    if (!whole.change) {
        return _t("%s has not changed overall.", name);
    }
    const move =
        whole.change > 0
            ? _t("%(name)s rose by %(amount)s.", words)
            : _t("%(name)s fell by %(amount)s.", words);
    const leaders = parts.filter(({ leads }) => leads);
    const share = leaders.reduce((sum, { change }) => sum + change, 0) / whole.change;
    const named = leaders.map(({ label, change }) => `${label} (${signed(change, answer.whole)})`);
    return `${move} ${causeText(formatList(named), share)}`;
}

function causeText(groups: string, share: number): string {
    if (share < STANDING_OUT) {
        return _t("The change is spread over many groups, and none stands out.");
    }
    if (share > 2) {
        return _t("That comes from %s, and the others together offset most of it.", groups);
    }
    if (share > 1.005) {
        return _t("That comes from %s, and the others together offset a part of it.", groups);
    }
    return share < 0.995
        ? _t("%(share)s of that comes from %(groups)s.", { share: formatShare(share), groups })
        : _t("All of that comes from %s.", groups);
}
