// Generated from src/indicators/word_search.test.ts by build.mjs. Do not edit.
import { describe, expect, test } from "@odoo/hoot";
import { searched } from "@web_owlboard/indicators/word_search";
describe.current.tags("headless");
test("the name that was typed comes before those that contain it", () => {
  const names = ["Requests for Quotation", "Quotation Template", "Quotations", "Orders"];
  for (const typed of ["quotations", "Quotation"]) {
    expect(searched(names, typed, (name) => [name])).toEqual([
      "Quotations",
      "Requests for Quotation",
      "Quotation Template"
    ]);
  }
});
