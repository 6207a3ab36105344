import { _t } from "@web/core/l10n/translation";
import { rowLabel } from "@web_owlboard/core/series";
import type { Domain, Figure, Value } from "@web_owlboard/core/types";
import { digitsOf } from "./data_table";

export interface Mover {
    label: string;
    previous: number;
    value: number;
    change: number;
    domain?: Domain;
    previousDomain?: Domain;
}

/** The groups that moved, then the rest. They add up to `whole` in the digits that are shown. */
export function moversOf(figure: Figure): { parts: Mover[]; whole: Mover } {
    const scale = 10 ** digitsOf(figure);
    const units = (value?: Value) => Math.round(Number(value ?? 0) * scale);
    const mover = (label: string, before: number, now: number): Mover => ({
        label,
        previous: before / scale,
        value: now / scale,
        change: (now - before) / scale,
    });
    const moved = figure.rows.filter((row) => units(row.value) !== units(row.previous));
    const rest = (key: "previous" | "value") =>
        moved.reduce((left, row) => left - units(row[key]), units(figure[key]));
    const parts = [...moved, figure].map((item) => ({
        ...mover(
            "labels" in item ? rowLabel(item) : _t("Total"),
            units(item.previous),
            units(item.value),
        ),
        domain: item.domain,
        previousDomain: item.previous_domain,
    }));
    const whole = parts.pop() as Mover;
    const others = {
        ...mover(_t("All others"), rest("previous"), rest("value")),
        ...(moved.length === figure.rows.length && { domain: figure.others_domain }),
    };
    return { parts: others.previous || others.value ? [...parts, others] : parts, whole };
}
