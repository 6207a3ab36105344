// Generated from src/tiles/explore/explanation.ts by build.mjs. Do not edit.
import { _t } from "@web/core/l10n/translation";
import { periodLabel } from "@web_owlboard/core/periods";
import { kindNamed } from "@web_owlboard/tiles/registry";
import { hasReached } from "@web_owlboard/tiles/explore/scope_filters";
export function describeModel({ orm }, model) {
  return orm.call("owlboard.metrics", "describe", [model]);
}
function measureText(spec, { measure: { label } }) {
  const texts = {
    sum: _t("Sum of %s", label),
    avg: _t("Average of %s", label),
    min: _t("Lowest %s", label),
    max: _t("Highest %s", label),
    count_distinct: _t("Number of different values of %s", label)
  };
  return texts[spec?.split(":")[1] ?? ""] ?? _t("Number of records");
}
async function conditionsText(services, { model, domain }) {
  if (!domain?.length || String(domain).trim() === "[]") {
    return _t("None: all records count");
  }
  const trees = services.tree_processor;
  return trees.treeFromDomain(model, domain).then((tree) => trees.getDomainTreeDescription(model, tree)).catch(() => String(domain));
}
async function factsOf({ services, scope }, own, sent, figure) {
  const { model, date_field: dateField } = sent;
  const [description, conditions, date] = await Promise.all([
    describeModel(services, model),
    conditionsText(services, own),
    dateField ? services.field.loadFieldInfo(model, dateField) : void 0
  ]);
  const { period, previous_period: before, levels, currency_id } = figure;
  const dateLabel = date?.fieldDef?.string;
  const filters = (scope.filters ?? []).map((filter) => {
    const text = "".concat(filter.label, ": ").concat(filter.text);
    return hasReached(filter, sent) ? text : _t("%s (does not apply here)", text);
  });
  const rate = sent.rate === "date" ? _t("In your company's currency, at the rate of each record's date") : _t("In your company's currency");
  const extras = (figure.also ?? []).map((unit, at) => measureText(sent.also?.[at], unit));
  const facts = [
    [_t("Figure"), measureText(sent.measure, figure)],
    [_t("More columns"), extras.join(", ")],
    [_t("Records"), "".concat(description.label, " (").concat(figure.count, ")")],
    [_t("Conditions"), conditions],
    [_t("Board filters"), filters.join("\n")],
    [_t("Period"), period ? "".concat(dateLabel, ": ").concat(periodLabel(period)) : _t("All time")],
    [_t("Compared with"), before && periodLabel(before)],
    [_t("Grouped by"), levels.map(({ label }) => label).join(", ")],
    [_t("Shown"), Boolean(figure.others_count) && _t("The first %s groups", sent.limit)],
    [_t("Amounts"), Boolean(currency_id) && rate]
  ];
  return facts.filter((fact) => Boolean(fact[1]));
}
export async function explainTile(context) {
  const { tile, scope, figures } = context;
  const kind = kindNamed(tile.kind);
  const unfiltered = kind.queries(tile, { ...scope, filters: [] });
  async function sections(title, own, sent, figure) {
    if (!own || !sent || !figure) {
      return [];
    }
    if (!("formula" in sent)) {
      return [{ title, facts: await factsOf(context, own, sent, figure) }];
    }
    const parts = Object.entries(own.queries).map(
      ([name, part]) => sections(name, part, sent.queries[name], figure.parts?.[name])
    );
    const formula = { title, facts: [[_t("Formula"), sent.formula]] };
    return [formula, ...(await Promise.all(parts)).flat()];
  }
  const titles = {
    main: "",
    target: _t("Target"),
    capacity: _t("Capacity")
  };
  const all = Object.entries(kind.queries(tile, scope)).filter(([name]) => name !== "trend" && name !== "links").map(([name, sent]) => {
    const figure = figures?.[name];
    const title = titles[name] ?? figure?.measure.label ?? name;
    return sections(title, unfiltered[name], sent, figure);
  });
  return (await Promise.all(all)).flat();
}
