/** Filters that Owlboard puts in a search bar. They are facets only, and in no menu of Odoo's. */
import type { SearchModel } from "@web/search/search_model";

interface SearchItem {
    name?: string;
    groupId: number;
}

export function activeFacets(searchModel: SearchModel, prefix: string): SearchItem[] {
    const items = searchModel.searchItems as Record<number, SearchItem>;
    return (searchModel.query as { searchItemId: number }[])
        .flatMap(({ searchItemId }) => items[searchItemId] ?? [])
        .filter(({ name }) => name?.startsWith(prefix));
}

export function hasFacet(searchModel: SearchModel, name: string): boolean {
    return activeFacets(searchModel, name).some((item) => item.name === name);
}

/** It takes the place of the other facets whose name starts with `family`. */
export function toggleFacet(
    searchModel: SearchModel,
    facet: { name: string; description: string; domain: string },
    family = facet.name,
) {
    const wasActive = hasFacet(searchModel, facet.name);
    for (const { groupId } of activeFacets(searchModel, family)) {
        searchModel.deactivateGroup(groupId);
    }
    if (!wasActive) {
        searchModel.createNewFilters([{ ...facet, invisible: "True" }]);
    }
}
