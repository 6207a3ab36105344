// Generated from src/core/drill_down_hook.ts by build.mjs. Do not edit.
import { useService } from "@web/core/utils/hooks";
export function recordsOf(name, asked, figure, domain = figure.domain) {
  const query = figure.query ?? asked;
  if (!("formula" in query)) {
    return { name, ...listed(query, figure, domain) };
  }
  const isMeant = (other) => JSON.stringify(other) === JSON.stringify(domain);
  const groups = [
    [figure.others_domain, figure.others_parts],
    [figure.others_previous_domain, figure.others_previous_parts],
    ...figure.rows.flatMap((row) => [
      [row.domain, row.parts],
      [row.previous_domain, row.previous_parts]
    ])
  ];
  const shares = groups.find(([own]) => isMeant(own))?.[1];
  const parts = Object.entries(query.queries).map(([key, part], at) => {
    const own = figure.parts?.[key] ?? figure;
    const ofPart = isMeant(figure.previous_domain) && own.previous_domain || own.domain;
    return [key, listed(part, own, at ? shares?.[key]?.domain ?? ofPart : domain)];
  });
  const withRecords = parts.find(([key]) => (shares ?? figure.parts)?.[key]?.count);
  const [shown, first] = withRecords ?? parts[0];
  const formula = {
    title: name,
    text: query.formula,
    words: figure.indicator?.formula,
    unit: figure.measure.unit,
    parts: Object.fromEntries(parts)
  };
  return { name, ...first, formula: { ...formula, shown } };
}
function listed(query, figure, domain) {
  const { model = "", measure, rate, date_field, negate } = query;
  const { indicator } = figure;
  const also = query.also?.filter((spec) => typeof spec === "string");
  const further = figure.also?.filter((_it, at) => typeof query.also?.[at] === "string") ?? [];
  const units = [figure, ...further].map((it) => it.measure.unit ?? false);
  const measured = { measure, also, rate, date_field, units, negate, name: indicator?.name };
  return { model, domain, measured, ...indicator && { listView: indicator.list_view ?? "" } };
}
function columnsRequest(model, { measure, also, date_field, units }) {
  const measures = [measure, ...also ?? []].flatMap((spec, at) => {
    const [field, aggregator] = spec?.split(":") ?? [];
    return aggregator ? [[field, aggregator, units?.[at] || ""]] : [];
  });
  return JSON.stringify({ model, measures, date_field });
}
function contextOf({ model, measured, formula, listView, notes }) {
  return {
    create: false,
    ...listView && { list_view_ref: listView },
    ...measured && {
      owlboard_figure_view_ref: columnsRequest(model, measured),
      owlboard_figure: JSON.stringify({ measured, formula, listView, notes })
    }
  };
}
export function useDrillDown() {
  const action = useService("action");
  return (records, { replace = false } = {}) => action.doAction(
    {
      type: "ir.actions.act_window",
      name: records.name,
      res_model: records.model,
      domain: records.domain,
      views: [
        [false, "list"],
        [false, "form"]
      ],
      context: contextOf(records)
    },
    replace ? { stackPosition: "replaceCurrentAction" } : {}
  );
}
