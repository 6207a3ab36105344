// Generated from src/targets/numbers.test.ts by build.mjs. Do not edit.
import { describe, expect, test } from "@odoo/hoot";
import { allowTranslations } from "@web/../tests/web_test_helpers";
import { readNumber } from "@web_owlboard/targets/numbers";
import { spread } from "@web_owlboard/targets/spreading";
describe.current.tags("headless");
const ENGLISH = { decimalPoint: ".", thousandsSep: ",", digits: 2 };
const GERMAN = { decimalPoint: ",", thousandsSep: ".", digits: 2 };
const FRENCH = { decimalPoint: ",", thousandsSep: " ", digits: 2 };
test("numbers are read as people write them", () => {
  for (const [text, notation, value] of [
    ["1.234,50", GERMAN, 1234.5],
    ["1.234,50", ENGLISH, 1234.5],
    ["1.234", GERMAN, 1234],
    ["1 234", FRENCH, 1234],
    ["1 234,5 €", FRENCH, 1234.5],
    ["$1,234", ENGLISH, 1234],
    ["R$ 1.000.000", GERMAN, 1e6],
    ["CHF 1'234.50", ENGLISH, 1234.5],
    ["12,34,567", ENGLISH, 1234567],
    ["(500)", ENGLISH, -500],
    ["-$ 5", ENGLISH, -5],
    ["0,125", FRENCH, 0.125],
    ["45%", ENGLISH, 45],
    ["1.234,- €", ENGLISH, 1234],
    ["Fr. 1'200.–", GERMAN, 1200],
    ["１２，０００円", ENGLISH, 12e3],
    ["‏١٬٢٣٤٫٥", ENGLISH, 1234.5],
    ["۱٫۲۳۴", GERMAN, 1.234],
    ["5:30", { ...ENGLISH, isTime: true }, 5.5],
    [" - ", ENGLISH, null]
  ]) {
    expect(readNumber(text, notation)).toEqual({ value }, { message: text });
  }
});
test("what is ambiguous or no number is refused", () => {
  allowTranslations();
  const errorOf = (text, notation = ENGLISH) => String(Object.values(readNumber(text, notation))[0]);
  for (const [text, notation] of [
    ["1.234", FRENCH],
    ["1,234", FRENCH],
    ["1.234", ENGLISH]
  ]) {
    expect(errorOf(text, notation)).toMatch("thousands or decimals");
  }
  for (const text of [
    "12k",
    "1.2.3",
    "1,23,4",
    "1 2",
    "1e3",
    "n/a",
    "#REF!",
    "5:30",
    "(5",
    "1,2.3,4",
    "5 mio",
    "12²"
  ]) {
    expect(errorOf(text)).toMatch("is not a number", { message: text });
  }
});
test("a yearly figure is spread to the cent", () => {
  expect(spread(100, [1, 1, 1], 2)).toEqual([33.33, 33.34, 33.33]);
  expect(spread(10, [3, -1, null, 1], 0)).toEqual([8, 0, 0, 2]);
});
