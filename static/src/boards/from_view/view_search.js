// Generated from src/boards/from_view/view_search.ts by build.mjs. Do not edit.
import { Domain } from "@web/core/domain";
import { _t } from "@web/core/l10n/translation";
import { evaluateExpr } from "@web/core/py_js/py";
import { registry } from "@web/core/registry";
import { portableDomain } from "@web_owlboard/boards/from_view/portable_domain";
import { lastDays, namedPeriod, relativeDomain, tickedSpans } from "@web_owlboard/boards/from_view/relative_dates";
const internals = (model) => model;
function actionDomain({ searchModel, services }) {
  const { globalDomain, domainEvalContext } = internals(searchModel);
  const evaluated = new Domain(globalDomain);
  const { action } = services.action.currentController ?? {};
  try {
    const { domain } = JSON.parse(action?._originalAction ?? "{}");
    const text = typeof domain === "string" ? domain.trim() : "";
    const again = new Domain(evaluateExpr(text, domainEvalContext));
    return again.toString() === evaluated.toString() ? new Domain(text) : evaluated;
  } catch {
    return evaluated;
  }
}
function hiddenDomain(env) {
  const view = registry.category("views").get(env.config.viewSubType ?? "", void 0);
  return new Domain(view?.Model?.prototype._processSearchDomain?.call({ env }, []) ?? []);
}
const STARTS = {
  day: "today",
  week: "today =monday",
  month: "today =1d",
  year: "today =1d =1m"
};
function forecastStart(search, field) {
  const grouping = search.groupBy.find((spec) => spec.startsWith(field));
  const step = grouping || !search.groupBy.length ? grouping?.split(":")[1] ?? "month" : "day";
  return STARTS[step] ?? search._getForecastStart?.(field) ?? "today";
}
function includingArchived(search, domain) {
  const wanted = search.globalContext.active_test === false && "active" in search.searchViewFields;
  return wanted ? Domain.and([domain, "[('active', 'in', [True, False])]"]) : domain;
}
export function searchedDomain(env) {
  const search = internals(env.searchModel);
  const domain = Domain.and([env.searchModel?.domain ?? [], hiddenDomain(env)]);
  return includingArchived(search, domain).toList(search.domainEvalContext);
}
function searchWords(search, period) {
  const groups = search._getGroups();
  return search.facets.flatMap(({ groupId, type, values, separator }) => {
    const { activeItems = [] } = groups.find(({ id }) => id === groupId) ?? {};
    const items = activeItems.map((it) => search.searchItems[it.searchItemId]);
    const hasDates = items.some((item) => item.type === "dateFilter");
    const words = hasDates ? items.map(({ description }) => description) : values;
    const isLeftOut = type === "groupBy" || items.some((item) => item === period);
    return isLeftOut ? [] : words.join(" ".concat(separator, " "));
  });
}
export function viewSearch(env) {
  const search = internals(env.searchModel);
  const today = search.referenceMoment;
  const alone = search._getGroups().filter(({ activeItems }) => activeItems.length === 1).map(({ activeItems }) => search.searchItems[activeItems[0]?.searchItemId ?? 0]);
  let dates;
  let periodItem;
  const relative = Object.create(search);
  relative._getSearchItemDomain = (active) => {
    const item = search.searchItems[active.searchItemId];
    const domain2 = search._getSearchItemDomain.call(relative, active);
    const rolling = !dates && alone.includes(item) && lastDays(String(domain2), search.searchViewFields);
    if (rolling) {
      [dates, periodItem] = [rolling, item];
    }
    return rolling ? "[]" : domain2;
  };
  relative._getDateFilterDomain = (filter, optionIds) => {
    const spans = tickedSpans(today, filter, optionIds);
    const period = namedPeriod(spans);
    if (period && !dates && alone.some((item) => item === filter)) {
      dates = { date_field: filter.fieldName, period };
      periodItem = filter;
      return new Domain(filter.domain ?? "[]");
    }
    return spans.length ? relativeDomain(today, filter, spans) : search._getDateFilterDomain(filter, optionIds);
  };
  relative._getForecastStart = (field) => forecastStart(search, field);
  const searched = relative._getDomain({ raw: true, withGlobal: false });
  const whole = Domain.and([actionDomain(env), searched, hiddenDomain(env)]);
  const domain = portableDomain(includingArchived(search, whole), search.domainEvalContext);
  const [name, value] = [env.config.getDisplayName(), searchWords(search, periodItem).join(", ")];
  return {
    query: { model: search.resModel, domain, ...dates },
    title: name && value ? _t("%(name)s: %(value)s", { name, value }) : name || value
  };
}
