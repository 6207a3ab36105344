import { _t } from "@web/core/l10n/translation";
import { formatList } from "@web/core/l10n/utils";
import { formatValue } from "@web_owlboard/core/format";
import type { Figure } from "@web_owlboard/core/types";
import { earlierLabel } from "../change";

const SIGNS: Record<string, string> = { ">=": "≥", "<=": "≤", "!=": "≠" };

/** Which groups a tile keeps, such as "Only where Revenue > $ 10,000.00". */
export function keptNote(figure: Figure): string {
    const subjects: Record<string, string> = {
        previous: earlierLabel(figure),
        change: _t("Change"),
    };
    const tests = (figure.asked?.query.having ?? []).map(([subject, sign, number]) =>
        [
            subjects[subject] ?? figure.measure.label,
            SIGNS[sign] ?? sign,
            formatValue(number, figure),
        ].join(" "),
    );
    return tests.length ? _t("Only where %s", formatList(tests)) : "";
}

/** Where the limit cuts the groups that were kept. */
export function cutNote({ kept = 0, rows }: Figure): string {
    return kept > rows.length
        ? _t("The first %(shown)s of %(kept)s", { shown: rows.length, kept })
        : "";
}
