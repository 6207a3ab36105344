/** What a figure is of, for wherever it is seen without its board. */
import { _t } from "@web/core/l10n/translation";
import { user } from "@web/core/user";
import { daysOf, periodLabel, rangeLabel, withToday } from "@web_owlboard/core/periods";
import type { Figure } from "@web_owlboard/core/types";
import { plainQueries } from "../reading";
import type { ScopeFilter } from "../registry";
import { missedFilters } from "./missed_filters";
import { PERIOD_FIELD } from "./picks";

export function companyNames(): string {
    const companies = user.activeCompanies as { name: string }[];
    return companies.map(({ name }) => name).join(", ");
}

export function filterText({
    label: name,
    text: value,
}: Pick<ScopeFilter, "label" | "text">): string {
    return _t("%(name)s: %(value)s", { name, value });
}

/** "This month (Dec 1–31, 2026, as of Dec 24)". */
export function periodNote(figure: Figure, filters: ScopeFilter[] = []): string {
    const { period, today, asked, is_balance } = figure;
    if (period && is_balance) {
        return daysOf(figure);
    }
    const [query] = plainQueries(asked?.query);
    if (!period) {
        return query?.date_field ? _t("All time") : _t("As of now");
    }
    const days = withToday(rangeLabel(period, { withYear: true }), { period, today });
    // Within a bucket of time, its days are only a part of the period.
    const groups = filters.flatMap((filter) => Object.values(filter.groups ?? {}));
    const isCut = groups.some(({ groupby }) => groupby.startsWith(PERIOD_FIELD));
    return typeof query?.period === "string" && !isCut
        ? `${periodLabel(query.period)} (${days})`
        : days;
}

/** The filters that it has, and those that it lacks. */
export function filterNotes({ asked, record }: Figure, filters: ScopeFilter[] = []): string[] {
    const reached = filters.filter((it, at) => !it.period && asked?.filters?.flat().includes(at));
    const tie = record ? [{ label: record.label, text: record.name }] : [];
    return [
        ...[...tie, ...reached].map(filterText),
        asked ? missedFilters([asked], filters) : "",
    ].filter(Boolean);
}

export function scopeNotes(figure: Figure, filters: ScopeFilter[] = []): string[] {
    return [
        periodNote(figure, filters),
        ...filterNotes(figure, filters),
        companyNames(),
        figure.is_limited ? _t("Only the records that %s may see", user.name) : "",
    ].filter(Boolean);
}
