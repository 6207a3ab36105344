/** What a view is showing, as the engine would ask for it. Leans on SearchModel's internals. */

import { Domain } from "@web/core/domain";
import { _t } from "@web/core/l10n/translation";
import { evaluateExpr } from "@web/core/py_js/py";
import { registry } from "@web/core/registry";
import type { SearchModel } from "@web/search/search_model";
import type { Query } from "@web_owlboard/core/types";
import type { ViewEnv } from "@web_owlboard/loader/view_menu";
import type { DateTime } from "luxon";
import { portableDomain } from "./portable_domain";
import { lastDays, namedPeriod, relativeDomain, tickedSpans } from "./relative_dates";
import type { DateFilter } from "./relative_dates";

type SearchItem = DateFilter & { type: string; description: string };

interface ActiveItem {
    searchItemId: number;
    generatorIds?: string[];
}

interface SearchInternals {
    resModel: string;
    globalDomain: unknown[];
    globalContext: { active_test?: boolean };
    domainEvalContext: object;
    referenceMoment: DateTime;
    searchItems: Record<number, SearchItem>;
    facets: { groupId: number; type: string; values: string[]; separator: string }[];
    searchViewFields: Record<string, { type: string }>;
    groupBy: string[];
    /** Of CRM's forecast. */
    _getForecastStart?(field: string): string;
    _getGroups(): { id: number; activeItems: ActiveItem[] }[];
    _getSearchItemDomain(item: ActiveItem): Domain | string | null;
    _getDomain(params: { raw: true; withGlobal: false }): Domain;
    _getDateFilterDomain(filter: DateFilter, optionIds: string[]): Domain;
}

const internals = (model: SearchModel | undefined) => model as unknown as SearchInternals;

/** The search model only has the action's domain evaluated, with today's date and this user. */
function actionDomain({ searchModel, services }: ViewEnv): Domain {
    const { globalDomain, domainEvalContext } = internals(searchModel);
    const evaluated = new Domain(globalDomain as never);
    const { action } = (services.action.currentController ?? {}) as {
        action?: { _originalAction?: string };
    };
    try {
        const { domain } = JSON.parse(action?._originalAction ?? "{}") as { domain?: unknown };
        const text = typeof domain === "string" ? domain.trim() : "";
        const again = new Domain(evaluateExpr(text, domainEvalContext) as never);
        return again.toString() === evaluated.toString() ? new Domain(text) : evaluated;
    } catch {
        return evaluated; // it has no text, or one that is more than a list
    }
}

/** What the view's model adds behind the search bar, as Project's does to hide subtasks. */
function hiddenDomain(env: ViewEnv): Domain {
    const view = registry.category("views").get(env.config.viewSubType ?? "", undefined) as
        { Model?: { prototype: { _processSearchDomain?(domain: []): [] } } } | undefined;
    return new Domain(view?.Model?.prototype._processSearchDomain?.call({ env }, []) ?? []);
}

const STARTS: Record<string, string> = {
    day: "today",
    week: "today =monday",
    month: "today =1d",
    year: "today =1d =1m",
};

function forecastStart(search: SearchInternals, field: string): string {
    const grouping = search.groupBy.find((spec) => spec.startsWith(field));
    const step = grouping || !search.groupBy.length ? (grouping?.split(":")[1] ?? "month") : "day";
    return STARTS[step] ?? search._getForecastStart?.(field) ?? "today";
}

function includingArchived(search: SearchInternals, domain: Domain): Domain {
    const wanted =
        search.globalContext.active_test === false && "active" in search.searchViewFields;
    return wanted ? Domain.and([domain, "[('active', 'in', [True, False])]"]) : domain;
}

/** The records on screen, with today's dates. */
export function searchedDomain(env: ViewEnv): unknown[] {
    const search = internals(env.searchModel);
    const domain = Domain.and([env.searchModel?.domain ?? [], hiddenDomain(env)]);
    return includingArchived(search, domain).toList(search.domainEvalContext);
}

/** The search bar's words, without what became the period. Dates that move on are not spelled out. */
function searchWords(search: SearchInternals, period?: SearchItem): string[] {
    const groups = search._getGroups();
    return search.facets.flatMap(({ groupId, type, values, separator }) => {
        const { activeItems = [] } = groups.find(({ id }) => id === groupId) ?? {};
        const items = activeItems.map((it) => search.searchItems[it.searchItemId] as SearchItem);
        const hasDates = items.some((item) => item.type === "dateFilter");
        const words = hasDates ? items.map(({ description }) => description) : values;
        const isLeftOut = type === "groupBy" || items.some((item) => item === period);
        return isLeftOut ? [] : words.join(` ${separator} `);
    });
}

/** The records on screen, and a title that tells which they are. Relative dates stay relative. */
export function viewSearch(env: ViewEnv): { query: Query; title: string } {
    const search = internals(env.searchModel);
    const today = search.referenceMoment;
    // Filters of one group are alternatives, which a period cannot be.
    const alone = search
        ._getGroups()
        .filter(({ activeItems }) => activeItems.length === 1)
        .map(({ activeItems }) => search.searchItems[activeItems[0]?.searchItemId ?? 0]);
    let dates: Pick<Query, "date_field" | "period"> | undefined;
    let periodItem: SearchItem | undefined;
    const relative = Object.create(search) as SearchInternals;
    relative._getSearchItemDomain = (active) => {
        const item = search.searchItems[active.searchItemId];
        const domain = search._getSearchItemDomain.call(relative, active);
        const rolling =
            !dates && alone.includes(item) && lastDays(String(domain), search.searchViewFields);
        if (rolling) {
            [dates, periodItem] = [rolling, item];
        }
        return rolling ? "[]" : domain;
    };
    relative._getDateFilterDomain = (filter, optionIds) => {
        const spans = tickedSpans(today, filter, optionIds);
        const period = namedPeriod(spans);
        if (period && !dates && alone.some((item) => item === filter)) {
            dates = { date_field: filter.fieldName, period };
            periodItem = filter as SearchItem;
            return new Domain(filter.domain ?? "[]");
        }
        return spans.length
            ? relativeDomain(today, filter, spans)
            : search._getDateFilterDomain(filter, optionIds);
    };
    relative._getForecastStart = (field) => forecastStart(search, field);
    const searched = relative._getDomain({ raw: true, withGlobal: false });
    const whole = Domain.and([actionDomain(env), searched, hiddenDomain(env)]);
    const domain = portableDomain(includingArchived(search, whole), search.domainEvalContext);
    const [name, value] = [env.config.getDisplayName(), searchWords(search, periodItem).join(", ")];
    return {
        query: { model: search.resModel, domain, ...dates },
        title: name && value ? _t("%(name)s: %(value)s", { name, value }) : name || value,
    };
}
