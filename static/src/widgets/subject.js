// Generated from src/widgets/subject.ts by build.mjs. Do not edit.
import { _t } from "@web/core/l10n/translation";
export function subjectOf(record, { of }) {
  return typeof of === "string" ? {
    model: record.fields[of]?.relation ?? "",
    id: record.data[of]?.id ?? false
  } : { model: record.resModel, id: record.resId };
}
export function tieOf(record, options) {
  const { model, id } = subjectOf(record, options);
  const link = options.link ? { link: String(options.link) } : {};
  return id && !record.model.useSampleModel ? { model, id, ...link } : void 0;
}
export function subjectProblem(record, { of }) {
  return of && record.fields[String(of)]?.type !== "many2one" ? _t("The option “of” takes a many2one that you may read, which “%s” is not.", of) : "";
}
