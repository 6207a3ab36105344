import { _t } from "@web/core/l10n/translation";
import type { MetricsSource } from "@web_owlboard/core/metrics_client";
import type { AnyQuery, Figure, Level, Row } from "@web_owlboard/core/types";

const SIZES = [38, 27, 19, 11, 5];
const WHOLE = 100;

function sampleRows(levels: Level[]): Row[] {
    const seconds = levels.length > 1 ? [1, 2] : [1];
    return SIZES.flatMap((size, index) =>
        seconds.map((second) => {
            const keys = [index + 1, second].slice(0, levels.length);
            const labels = keys.map((key) => String(_t("Sample %s", key)));
            return { keys, labels, value: size / seconds.length, count: 1, domain: [] };
        }),
    );
}

/** Made-up figures, to be seen faded behind the help of a view that has no records yet. */
export const sampleMetrics: MetricsSource = {
    evaluate(query: AnyQuery): Promise<Figure> {
        const own = "tile" in query ? query.tile.query : query;
        const groupby = (own && "groupby" in own && own.groupby) || [];
        const plain = { type: "char", granularity: null, relation: null, image: null };
        const levels = groupby.map((field) => ({ field, label: "", ...plain }));
        const rows = levels.length ? sampleRows(levels) : [];
        const unit = {
            measure: { type: "integer" as const, label: "", digits: 0 },
            currency_id: false as const,
        };
        // A record list then finds none of the real ones.
        const domain = [["id", "=", 0]];
        return Promise.resolve({
            ...unit,
            value: WHOLE,
            previous: null,
            count: WHOLE,
            domain,
            rows,
            levels,
            warnings: [],
        });
    },
};
