import { _t } from "@web/core/l10n/translation";
import { formatList } from "@web/core/l10n/utils";
import type { Asked } from "@web_owlboard/core/types";
import type { ScopeFilter } from "../registry";

/** What a tile says of the filters that miss all or some of its figures. */
export function missedFilters(asked: Asked[], filters: ScopeFilter[] = []): string {
    const reached = asked.flatMap((figure) => figure.filters ?? []);
    const missed = filters.filter((_filter, at) => !reached.every((list) => list.includes(at)));
    const partly = missed.filter((filter) => reached.flat().includes(filters.indexOf(filter)));
    const wholly = missed.filter((filter) => !partly.includes(filter));
    const names = (list: ScopeFilter[]) => formatList([...new Set(list.map(({ label }) => label))]);
    return [
        wholly.length && _t("Not filtered by %s.", names(wholly)),
        partly.length && _t("Only partly filtered by %s.", names(partly)),
    ]
        .filter(Boolean)
        .join(" ");
}
