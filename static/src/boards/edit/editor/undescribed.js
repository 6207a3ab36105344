// Generated from src/boards/edit/editor/undescribed.ts by build.mjs. Do not edit.
import { freshQuery } from "@web_owlboard/boards/edit/editor/tile_edits";
export function undescribed({ model, domain }, former) {
  const { date_field, period, limit } = former ?? {};
  return { model, ...domain && { domain }, date_field, period, limit, isUndescribed: true };
}
export function isUndescribed(value) {
  return value instanceof Object && "isUndescribed" in value;
}
export function undescribedModels(value) {
  if (isUndescribed(value)) {
    return [value.model];
  }
  return value instanceof Object ? Object.values(value).flatMap(undescribedModels) : [];
}
export function described(value, catalog) {
  if (isUndescribed(value)) {
    const description = catalog.known(value.model);
    return description ? freshQuery(description, value) : value;
  }
  if (!undescribedModels(value).length) {
    return value;
  }
  if (Array.isArray(value)) {
    return value.map((item) => described(item, catalog));
  }
  const entries = Object.entries(value);
  return Object.fromEntries(entries.map(([key, it]) => [key, described(it, catalog)]));
}
