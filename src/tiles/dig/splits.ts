/** What a group can be split by, and the tile that shows such a split. */
import { _t } from "@web/core/l10n/translation";
import { OWN_DATE } from "@web_owlboard/core/indicators";
import { isTimeline } from "@web_owlboard/core/series";
import type { Query } from "@web_owlboard/core/types";
import { PERIOD_FIELD } from "../explore/picks";
import { plainQueries } from "../reading";
import { kindNamed } from "../registry";
import type { Cut, Tile } from "../registry";
import { EVERY_QUERY } from "./groups";
import type { Group } from "./groups";
import { omit, pick } from "./whole";

export interface Split {
    groupby: string;
    label: string;
    cut: Cut;
    /** The menu shows the first few of these without being asked. */
    likely: boolean;
    /** Its step of time follows the period. */
    isAutomatic?: boolean;
}

const GROUPS_SHOWN = 10;
/** The kinds that take over from one which cannot draw a split. */
const STAND_INS = { ranked: "leaderboard", rankedColumns: "table", ordered: "bar" };
const SHARED_OPTIONS = ["list_view", "measures", "compare", "share", "good", "pace"];
/** The likeliest first. */
const FINER_STEPS: Record<string, string[]> = {
    year: ["month", "quarter", "week"],
    quarter: ["month", "week", "day"],
    month: ["day", "week"],
    week: ["day"],
    day: ["hour"],
};

export function splitTile(
    whole: Tile,
    { groupby, cut, isAutomatic }: Omit<Split, "label" | "likely">,
): Tile {
    const { measures } = whole.options as { measures?: unknown[] };
    const isKept = kindNamed(whole.kind).splits?.includes(cut);
    const isOrdered = cut === "bands" || cut === "time";
    const ranking = measures?.length ? STAND_INS.rankedColumns : STAND_INS.ranked;
    const standIn = isOrdered ? STAND_INS.ordered : ranking;
    const kind = isKept ? whole.kind : standIn;
    const options = isKept ? whole.options : pick(whole.options, ...SHARED_OPTIONS);
    // A chart has no limit of its own, and a thousand bars cannot be read.
    const ranked = kindNamed(kind).skeleton === "chart" ? { limit: GROUPS_SHOWN } : {};
    // No day or band may fall to a table's limit.
    const rows = isOrdered ? { limit: null } : ranked;
    return {
        name: whole.name,
        kind,
        query: { ...whole.query, groupby: [groupby], ...rows } as Query,
        options: {
            ...(cut === "time" ? omit(options, "horizontal") : options),
            ...(isAutomatic && { auto_interval: true }),
        },
    };
}

function stepLabel(step: string): string {
    const labels: Record<string, string> = {
        quarter: _t("Quarter"),
        month: _t("Month"),
        week: _t("Week"),
        day: _t("Day"),
        hour: _t("Hour"),
    };
    return labels[step] ?? step;
}

/** The last of `groups` is the one to split: by a finer step if it lies in a bucket of time. */
export function timeSplits(whole: Tile, groups: Group[]): Split[] {
    const parts = plainQueries(whole.query ?? undefined);
    const dates = new Set(
        parts.map((it) => (it.indicator && it.date_field ? OWN_DATE : it.date_field)),
    );
    const [date] = dates.size === 1 ? dates : [];
    const buckets = groups
        .flatMap(({ levels, filters }) =>
            levels.map((level, at) => ({ level, group: filters[at]?.groups?.[EVERY_QUERY] })),
        )
        .filter(({ level }) => isTimeline(level));
    const { level, group } = buckets.at(-1) ?? {};
    if (!level || !group) {
        const overTime = {
            label: _t("Time"),
            cut: "time",
            likely: true,
            isAutomatic: true,
        } as const;
        return date ? [{ ...overTime, groupby: `${date}:month` }] : [];
    }
    const field = group.groupby.startsWith(PERIOD_FIELD) ? date : level.field;
    // The days of a running total's month would be only a part of it.
    const steps =
        field && !group.running && FINER_STEPS[level.granularity?.split("_").at(-1) ?? ""];
    return (steps || [])
        .filter((step) => step !== "hour" || level.type === "datetime")
        .map((step, at) => ({
            groupby: `${field}:${step}`,
            label: stepLabel(step),
            cut: "time",
            likely: at === 0 && step !== "hour",
        }));
}
