// Generated from src/navigation/form_rules.ts by build.mjs. Do not edit.
import { deserializeDate, formatDate } from "@web/core/l10n/dates";
import { localization } from "@web/core/l10n/localization";
import { _t } from "@web/core/l10n/translation";
import { registry } from "@web/core/registry";
import { isEmail } from "@web/core/utils/strings";
import { readDate, readNumber } from "@web_owlboard/navigation/form_values";
const MOST = 2 ** 31 - 1;
export function readField(value, rules = {}, given) {
  const { required, minLength = 0, maxLength = Infinity } = rules;
  const type = rules.type ?? ((rules.min ?? rules.max) === void 0 ? void 0 : "number");
  const isWhole = type === "integer";
  const { min = isWhole ? -MOST - 1 : NaN, max = isWhole ? MOST : NaN } = rules;
  const text = String(value ?? "").trim();
  if (!text || value === false) {
    const problem2 = required ? _t("This field is required.") : void 0;
    return { value: type && typeof value === "string" ? text : value, problem: problem2 };
  }
  const { length } = Array.isArray(value) ? value : [...text];
  let size = NaN;
  let problem;
  if (type === "date") {
    value = size = readDate(text);
    problem = !size && _t("Enter a date.");
  } else if (isWhole || type === "number") {
    const isProgrammed = typeof value === "number" || !isWhole && value === given;
    size = isProgrammed && Number(text) || readNumber(text, isWhole);
    problem = !(isWhole ? Number.isSafeInteger(size) : Number.isFinite(size)) && (isWhole ? _t("Enter a whole number.") : _t("Enter a number."));
    if (typeof given === "number" || typeof value === "number") {
      value = size;
    } else {
      value = /^[\d.]+$/.test(text) && Number(text) === size ? text : String(size);
    }
  } else if (type === "email") {
    problem = !isEmail(text) && _t("Enter an email address.");
  } else if (type === "url") {
    problem = !(/^https?:/i.test(text) && URL.canParse(text)) && _t("Enter a web address.");
  }
  const format = (limit) => type === "date" ? formatDate(deserializeDate(String(limit))) : String(limit).replace(".", localization.decimalPoint);
  problem ||= length < minLength && _t("The length must be at least %s.", minLength) || length > maxLength && _t("The length must be at most %s.", maxLength) || size < min && _t("The lowest value is %s.", format(min)) || size > max && _t("The highest value is %s.", format(max)) || void 0;
  return { value, problem };
}
registry.category("owlboard_forms").add("readField", readField);
