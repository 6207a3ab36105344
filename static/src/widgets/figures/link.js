// Generated from src/widgets/figures/link.ts by build.mjs. Do not edit.
import { _t } from "@web/core/l10n/translation";
const BARE_IDS = ["integer", "many2one_reference"];
const EMPLOYEES = ["hr.employee", "hr.employee.public"];
export function modelsLike(model) {
  return EMPLOYEES.includes(model) ? EMPLOYEES : [model];
}
export function linkProblem(link, { relation, type }, model) {
  if (relation ? modelsLike(model).includes(relation) : BARE_IDS.includes(type)) {
    return "";
  }
  return relation ? _t("The option “link” must lead to %(model)s, but “%(link)s” leads to %(relation)s.", {
    model,
    link,
    relation
  }) : _t("The option “link” must lead to %(model)s, but “%(link)s” leads to no record.", {
    model,
    link
  });
}
