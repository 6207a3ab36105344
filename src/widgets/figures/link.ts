/** A link gives ids. Those of any other model would put a stranger's figure beside the record. */
import { _t } from "@web/core/l10n/translation";
import type { Level } from "@web_owlboard/core/types";

/** Fields that hold ids without saying of what. */
const BARE_IDS = ["integer", "many2one_reference"];
/** The public profile is a view of the employees, under their ids. */
const EMPLOYEES = ["hr.employee", "hr.employee.public"];

/** The models in which an id means the same record as in this one. */
export function modelsLike(model: string): string[] {
    return EMPLOYEES.includes(model) ? EMPLOYEES : [model];
}

/** `level` is the engine's account of the link, which comes with the figures at no further cost. */
export function linkProblem(link: string, { relation, type }: Level, model: string): string {
    if (relation ? modelsLike(model).includes(relation) : BARE_IDS.includes(type)) {
        return "";
    }
    return relation
        ? _t("The option “link” must lead to %(model)s, but “%(link)s” leads to %(relation)s.", {
              model,
              link,
              relation,
          })
        : _t("The option “link” must lead to %(model)s, but “%(link)s” leads to no record.", {
              model,
              link,
          });
}
