// Generated from src/widgets/figures/record_figures.ts by build.mjs. Do not edit.
import { MetricsClient } from "@web_owlboard/core/metrics_client";
import { joinDomains } from "@web_owlboard/core/domain_text";
import { elapsedRows, withDays } from "@web_owlboard/core/series";
import { PageBatch } from "@web_owlboard/widgets/record_hook";
import { linkProblem } from "@web_owlboard/widgets/figures/link";
const RECORDS_PER_QUERY = { day: 25, week: 100, month: 250 };
function inGroups(questions) {
  const groups = [];
  const open = /* @__PURE__ */ new Map();
  for (const question of questions) {
    const { query, link, over } = question;
    const key = JSON.stringify([query, link, over]);
    const group = open.get(key);
    if (group && group.length < (RECORDS_PER_QUERY[over?.split(":")[1] ?? ""] ?? 1e3)) {
      group.push(question);
    } else {
      open.set(key, groups[groups.push([question]) - 1] ?? []);
    }
  }
  return groups;
}
const batch = new PageBatch(async (questions) => {
  const answers = inGroups(questions).map(async (group) => {
    const [{ orm, query, link, over }] = group;
    const ids = new Set(group.map(({ id }) => id));
    const domain = joinDomains([[link, "in", [...ids]]], query.domain);
    const evaluate = (groupby) => MetricsClient.of(orm).evaluate({ ...query, domain, groupby }, { silent: true });
    const results = await Promise.all([
      evaluate([link]),
      over ? evaluate([over, link]) : void 0
    ]);
    return group.map((question) => [question, results]);
  });
  return new Map((await Promise.all(answers)).flat());
});
function figureOf(result) {
  if ("error" in result) {
    throw new Error(result.error.message);
  }
  return result;
}
export async function fetchRecordFigure(question) {
  const [totals, series] = (await batch.ask(question)).get(question) ?? [];
  const figure = figureOf(totals);
  const [level] = figure.levels;
  const problem = level && linkProblem(question.link, level, question.model);
  if (problem) {
    throw new Error(problem);
  }
  const row = figure.rows.find(({ keys }) => keys[0] === question.id);
  const isAdditive = /(^__count|:sum|:count_distinct)$/.test(question.query.measure ?? "__count");
  const points = series ? elapsedRows(figureOf(series)) : [];
  return {
    figure,
    value: row ? row.value : isAdditive ? 0 : null,
    domain: row?.domain ?? [],
    trend: trendOf(points.filter(({ keys }) => keys[1] === question.id))
  };
}
export async function fetchIndicatorFigure(orm, query, over) {
  const asked = over ? { ...query, groupby: [over] } : query;
  const figure = figureOf(await MetricsClient.of(orm).evaluate(asked, { silent: true }));
  const { value, count, domain } = figure;
  return {
    figure,
    value,
    domain: count ? domain : [],
    trend: count ? trendOf(elapsedRows(figure)) : []
  };
}
function trendOf(points) {
  return points.filter(({ keys }) => keys[0]).map((point) => ({
    label: withDays(point.labels[0] ?? "", point),
    value: point.value,
    isIncomplete: Boolean(point.days)
  }));
}
