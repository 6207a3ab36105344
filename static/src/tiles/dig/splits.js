// Generated from src/tiles/dig/splits.ts by build.mjs. Do not edit.
import { _t } from "@web/core/l10n/translation";
import { OWN_DATE } from "@web_owlboard/core/indicators";
import { isTimeline } from "@web_owlboard/core/series";
import { PERIOD_FIELD } from "@web_owlboard/tiles/explore/picks";
import { plainQueries } from "@web_owlboard/tiles/reading";
import { kindNamed } from "@web_owlboard/tiles/registry";
import { EVERY_QUERY } from "@web_owlboard/tiles/dig/groups";
import { omit, pick } from "@web_owlboard/tiles/dig/whole";
const GROUPS_SHOWN = 10;
const STAND_INS = { ranked: "leaderboard", rankedColumns: "table", ordered: "bar" };
const SHARED_OPTIONS = ["list_view", "measures", "compare", "share", "good", "pace"];
const FINER_STEPS = {
  year: ["month", "quarter", "week"],
  quarter: ["month", "week", "day"],
  month: ["day", "week"],
  week: ["day"],
  day: ["hour"]
};
export function splitTile(whole, { groupby, cut, isAutomatic }) {
  const { measures } = whole.options;
  const isKept = kindNamed(whole.kind).splits?.includes(cut);
  const isOrdered = cut === "bands" || cut === "time";
  const ranking = measures?.length ? STAND_INS.rankedColumns : STAND_INS.ranked;
  const standIn = isOrdered ? STAND_INS.ordered : ranking;
  const kind = isKept ? whole.kind : standIn;
  const options = isKept ? whole.options : pick(whole.options, ...SHARED_OPTIONS);
  const ranked = kindNamed(kind).skeleton === "chart" ? { limit: GROUPS_SHOWN } : {};
  const rows = isOrdered ? { limit: null } : ranked;
  return {
    name: whole.name,
    kind,
    query: { ...whole.query, groupby: [groupby], ...rows },
    options: {
      ...cut === "time" ? omit(options, "horizontal") : options,
      ...isAutomatic && { auto_interval: true }
    }
  };
}
function stepLabel(step) {
  const labels = {
    quarter: _t("Quarter"),
    month: _t("Month"),
    week: _t("Week"),
    day: _t("Day"),
    hour: _t("Hour")
  };
  return labels[step] ?? step;
}
export function timeSplits(whole, groups) {
  const parts = plainQueries(whole.query ?? void 0);
  const dates = new Set(
    parts.map((it) => it.indicator && it.date_field ? OWN_DATE : it.date_field)
  );
  const [date] = dates.size === 1 ? dates : [];
  const buckets = groups.flatMap(
    ({ levels, filters }) => levels.map((level2, at) => ({ level: level2, group: filters[at]?.groups?.[EVERY_QUERY] }))
  ).filter(({ level: level2 }) => isTimeline(level2));
  const { level, group } = buckets.at(-1) ?? {};
  if (!level || !group) {
    const overTime = {
      label: _t("Time"),
      cut: "time",
      likely: true,
      isAutomatic: true
    };
    return date ? [{ ...overTime, groupby: "".concat(date, ":month") }] : [];
  }
  const field = group.groupby.startsWith(PERIOD_FIELD) ? date : level.field;
  const steps = field && !group.running && FINER_STEPS[level.granularity?.split("_").at(-1) ?? ""];
  return (steps || []).filter((step) => step !== "hour" || level.type === "datetime").map((step, at) => ({
    groupby: "".concat(field, ":").concat(step),
    label: stepLabel(step),
    cut: "time",
    likely: at === 0 && step !== "hour"
  }));
}
