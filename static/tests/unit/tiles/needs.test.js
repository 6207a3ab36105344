// Generated from src/tiles/needs.test.ts by build.mjs. Do not edit.
import { expect, test } from "@odoo/hoot";
import { meetsNeeds, splitFor } from "@web_owlboard/tiles/needs";
const NEED = { model: "res.country", field: "country_id" };
const field = (name, relation, type = "many2one") => ({
  name,
  label: name,
  type,
  relation
});
const ORDER = [
  field("tax_country_id", "res.country"),
  field("partner_id", "res.partner"),
  field("tag_ids", "tag", "many2many")
];
test("the split is the query's own, or else the likeliest one", () => {
  expect(splitFor(NEED, { groupby: ["state", "tax_country_id"] }, ORDER)).toBe("tax_country_id");
  expect(splitFor(NEED, { groupby: ["state"] }, ORDER)).toBe("partner_id.country_id");
  expect(splitFor(NEED, {}, [...ORDER, field("country_id", "res.country")])).toBe("country_id");
});
test("an indicator is not split through its contacts, nor a model through its followers", () => {
  const source = { needsSplit: NEED };
  expect(meetsNeeds(source, { indicator: "a.sold" }, ORDER.slice(1))).toBe(false);
  expect(meetsNeeds(source, {}, [field("partner_ids", "res.partner", "many2many")])).toBe(false);
});
test("only sums and counts by groups that do not overlap add up", () => {
  const queries = [
    {},
    { measure: "size:sum" },
    { measure: "size:avg" },
    { groupby: ["tag_ids"] }
  ];
  expect(queries.map((it) => meetsNeeds({ needsSum: true }, it, ORDER))).toEqual([
    true,
    true,
    false,
    false
  ]);
});
