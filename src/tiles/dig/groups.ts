/** From a clicked row to the filters that hold any query of its tile to that row. */
import { _t } from "@web/core/l10n/translation";
import { deepEqual } from "@web/core/utils/objects";
import { OWN_DATE } from "@web_owlboard/core/indicators";
import { isTimeline, rowLabel } from "@web_owlboard/core/series";
import type { Domain, Figure, Level, Query, Row } from "@web_owlboard/core/types";
import { PERIOD_FIELD, picksOf } from "../explore/picks";
import type { Picked } from "../explore/picks";
import type { ScopeFilter } from "../registry";

/** In a filter's `groups`, in place of a model. */
export const EVERY_QUERY = "*";

export interface Group {
    label: string;
    levels: Level[];
    /** One for each level. */
    filters: ScopeFilter[];
    /** What filters the board by it, if anything can. */
    picks?: Picked[];
}

/** Nothing for what is no group, such as a total, "Others" or an earlier period. */
export function groupAt(figure: Figure, domain: Domain, query?: Query): Group | undefined {
    const row = figure.rows.find((it) => !it.others && deepEqual(it.domain, domain));
    if (!row?.keys.length || row.keys.length !== figure.levels.length) {
        return undefined;
    }
    return {
        label: soFar(rowLabel(row), query?.running),
        levels: figure.levels,
        filters: figure.levels.map((level, at) => filterFor(row, at, level, query)),
        picks: picksOf(figure, domain, query?.date_field),
    };
}

/** A running total's March is also of the months before it. */
const soFar = (label: string, isRunning: unknown) => (isRunning ? _t("Up to %s", label) : label);

function filterFor(row: Row, at: number, level: Level, query?: Query): ScopeFilter {
    const isOwnDate = level.field === query?.date_field || level.dimension === OWN_DATE;
    const groupby = [isOwnDate ? PERIOD_FIELD : level.field, level.granularity].filter(Boolean);
    const group = {
        groupby: groupby.join(":"),
        key: row.keys[at] ?? false,
        running: query?.running,
    };
    const text = soFar(row.labels[at] ?? "", isTimeline(level) && query?.running);
    return { label: level.label, text, domains: {}, groups: { [EVERY_QUERY]: group } };
}
