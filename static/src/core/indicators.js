// Generated from src/core/indicators.ts by build.mjs. Do not edit.
export const INDICATORS = "owlboard.indicator";
export const OWN_DATE = "date";
export function loadOffers(orm, key) {
  return orm.call(INDICATORS, "get_offers", key ? [key] : []);
}
