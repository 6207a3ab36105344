// Generated from src/tiles/explore/explanation.ts by build.mjs. Do not edit.
import { _t } from "@web/core/l10n/translation";
import { Expression, isTree } from "@web/core/tree_editor/condition_tree";
import { daysOf, periodLabel } from "@web_owlboard/core/periods";
import { askedBy, plainQueries } from "@web_owlboard/tiles/reading";
import { keptNote } from "@web_owlboard/tiles/explore/kept_note";
export function describeModel({ orm }, model) {
  return orm.call("owlboard.metrics", "describe", [model]);
}
function measureText(spec, { measure: { label } }) {
  const texts = {
    sum: _t("Sum of %s", label),
    avg: _t("Average of %s", label),
    min: _t("Lowest %s", label),
    max: _t("Highest %s", label),
    count_distinct: _t("Number of different values of %s", label),
    stddev: _t("Standard deviation of %s, as a sample", label),
    stddev_pop: _t("Standard deviation of %s", label),
    variance: _t("Variance of %s, as a sample", label),
    var_pop: _t("Variance of %s", label)
  };
  return texts[spec?.split(":")[1] ?? ""] ?? _t("Number of records");
}
const RELATIVE_DATE = /^\s*(today\b|now\b|[+=-]\d+[a-zA-Z]\b)/;
function withDatesAsWritten(tree) {
  const written = (value) => {
    if (Array.isArray(value)) {
      return value.map(written);
    }
    if (typeof value === "string") {
      return RELATIVE_DATE.test(value) ? new Expression(JSON.stringify(value)) : value;
    }
    return isTree(value) ? withDatesAsWritten(value) : value;
  };
  const children = tree.children?.map(withDatesAsWritten);
  return { ...tree, ...children ? { children } : { value: written(tree.value) } };
}
async function conditionsText(services, { model = "", domain }) {
  if (!domain?.length || String(domain).trim() === "[]") {
    return _t("None: all records count");
  }
  const trees = services.tree_processor;
  return trees.treeFromDomain(model, domain).then((tree) => trees.getDomainTreeDescription(model, withDatesAsWritten(tree))).catch(() => String(domain));
}
async function factsOf(context, asked, figure, reached = []) {
  const { services, scope } = context;
  const query = figure.query ?? asked;
  const { model = "", date_field: dateField } = query;
  const [description, conditions, date] = await Promise.all([
    describeModel(services, model),
    conditionsText(services, query),
    dateField ? services.field.loadFieldInfo(model, dateField) : void 0
  ]);
  const { period, previous_period: before, levels, currency_id, indicator } = figure;
  const limit = figure.asked?.query.limit ?? query.limit;
  const dateLabel = date?.fieldDef?.string;
  const filters = (scope.filters ?? []).map((filter, at) => {
    const text = "".concat(filter.label, ": ").concat(filter.text);
    return reached.includes(at) ? text : _t("%s (does not apply here)", text);
  });
  const rate = query.rate === "date" ? _t("In your company's currency, at the rate of each record's date") : _t("In your company's currency");
  const extras = (figure.also ?? []).flatMap(
    (unit, at) => unit.query ? [] : measureText(String(query.also?.[at]), unit)
  );
  const label = description.measures.find(
    ({ name }) => query.measure?.startsWith("".concat(name, ":"))
  )?.label;
  const measured = measureText(query.measure, {
    ...figure,
    measure: { ...figure.measure, ...indicator && label && { label } }
  });
  const facts = [
    [indicator?.name ?? "", indicator?.description],
    [_t("Figure"), query.negate ? _t("%s, with its sign turned", measured) : measured],
    [_t("More columns"), extras.join(", ")],
    [_t("Records"), "".concat(description.label, " (").concat(figure.count, ")")],
    [_t("Conditions"), conditions],
    [figure.record?.label ?? "", figure.record?.name],
    [_t("Board filters"), filters.join("\n")],
    [
      _t("Period"),
      period ? "".concat(dateLabel, ": ").concat(daysOf(figure)) : dateField ? _t("All time") : _t("As of now")
    ],
    [_t("Compared with"), before && periodLabel(before)],
    [_t("Grouped by"), levels.map(({ label: label2 }) => label2).join(", ")],
    [_t("Kept"), keptNote(figure)],
    [
      _t("Shown"),
      figure.rows.length === limit && Boolean(figure.others_count) && _t("The first %s groups", limit)
    ],
    [_t("Amounts"), Boolean(currency_id) && rate]
  ];
  return facts.filter((fact) => Boolean(fact[1]));
}
async function sectionsOf(context, asked, figure) {
  const { filters, title } = asked;
  const { indicator, query = asked.query } = figure;
  if (title === null) {
    return [];
  }
  if (!("formula" in query)) {
    return [{ title, facts: await factsOf(context, query, figure, filters?.[0]) }];
  }
  const parts = Object.entries(query.queries).map(async ([name, part], at) => {
    const own = figure.parts?.[name] ?? figure;
    return {
      title: (indicator && own.indicator?.name) ?? name,
      facts: await factsOf(context, part, own, filters?.[indicator ? 0 : at])
    };
  });
  const facts = [[_t("Formula"), indicator?.formula ?? query.formula]];
  if (indicator?.description) {
    facts.unshift([indicator.name, indicator.description]);
  }
  return [{ title, facts }, ...await Promise.all(parts)];
}
function furtherSections(context, { query, filters }, figure) {
  let passed = plainQueries({ ...query, also: [] }).length;
  return (figure.also ?? []).flatMap((own, at) => {
    const entry = query.also?.[at];
    const reached = typeof entry === "object" ? filters?.slice(passed) : filters;
    passed += typeof entry === "object" ? plainQueries(entry).length : 0;
    const asked = own.query && {
      query: own.query,
      filters: reached ?? null,
      title: own.measure.label
    };
    return asked ? sectionsOf(context, asked, own) : [];
  });
}
export async function explainTile(context) {
  const { tile, scope, figures } = context;
  const all = Object.entries(figures ? askedBy(tile, scope, figures) : {}).flatMap(
    ([name, asked]) => {
      const figure = figures?.[name];
      return [sectionsOf(context, asked, figure), ...furtherSections(context, asked, figure)];
    }
  );
  return (await Promise.all(all)).flat();
}
