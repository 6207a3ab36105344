// Generated from src/navigation/form_values.ts by build.mjs. Do not edit.
import { parseDate, serializeDate } from "@web/core/l10n/dates";
import { localization } from "@web/core/l10n/localization";
import { parseFloat } from "@web/views/fields/parsers";
export function readNumber(text, isWhole) {
  const { decimalPoint, thousandsSep } = localization;
  const gap = "[\\s".concat(thousandsSep || "", "]");
  const fraction = isWhole ? "" : "([".concat(decimalPoint, "]\\d*)?");
  const local = RegExp("^[-+]?(\\d*|[1-9]\\d?\\d?(".concat(gap, "\\d{2,3})*").concat(gap, "\\d{3})").concat(fraction, "$"));
  try {
    return local.test(text) ? parseFloat(text) : isWhole ? NaN : Number(text);
  } catch {
    return NaN;
  }
}
export function readDate(text) {
  try {
    const format = /^\d{4}-\d\d-\d\d$/.test(text) ? "yyyy-MM-dd" : void 0;
    return serializeDate(parseDate(text, { format }));
  } catch {
    return "";
  }
}
