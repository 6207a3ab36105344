// Generated from src/navigation/form_rules.ts by build.mjs. Do not edit.
import { _t } from "@web/core/l10n/translation";
import { isEmail } from "@web/core/utils/strings";
function typeProblem(text, type) {
  switch (type) {
    case "number":
      return !Number.isFinite(Number(text)) && _t("Enter a number.");
    case "integer":
      return !Number.isSafeInteger(Number(text)) && _t("Enter a whole number.");
    case "email":
      return !isEmail(text) && _t("Enter an email address.");
    case "url":
      return !(/^https?:/i.test(text) && URL.canParse(text)) && _t("Enter a web address.");
    case "date":
      return new Date(text).toJSON()?.slice(0, 10) !== text && _t("Enter a date.");
    default:
      return false;
  }
}
export function ruleProblem(value, rules) {
  const { required, type, minLength = 0, maxLength = Infinity, min, max } = rules;
  const text = String(value ?? "").trim();
  if (!text || value === false) {
    return required ? _t("This field is required.") : void 0;
  }
  const { length } = Array.isArray(value) ? value : [...text];
  const size = type === "date" ? text : Number(text);
  const hasRange = min !== void 0 || max !== void 0;
  return typeProblem(text, type ?? (hasRange ? "number" : void 0)) || length < minLength && _t("The length must be at least %s.", minLength) || length > maxLength && _t("The length must be at most %s.", maxLength) || min !== void 0 && size < min && _t("The lowest value is %s.", min) || max !== void 0 && size > max && _t("The highest value is %s.", max) || void 0;
}
