// Generated from src/core/facets.ts by build.mjs. Do not edit.
export function activeFacets(searchModel, prefix) {
  const items = searchModel.searchItems;
  return searchModel.query.flatMap(({ searchItemId }) => items[searchItemId] ?? []).filter(({ name }) => name?.startsWith(prefix));
}
export function hasFacet(searchModel, name) {
  return activeFacets(searchModel, name).some((item) => item.name === name);
}
export function toggleFacet(searchModel, facet, family = facet.name) {
  const wasActive = hasFacet(searchModel, facet.name);
  for (const { groupId } of activeFacets(searchModel, family)) {
    searchModel.deactivateGroup(groupId);
  }
  if (!wasActive) {
    searchModel.createNewFilters([{ ...facet, invisible: "True" }]);
  }
}
