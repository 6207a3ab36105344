/** The record that a widget's figures are about: the view's, or the one that its option `of` names. */
import { _t } from "@web/core/l10n/translation";
import type { Tie } from "@web_owlboard/core/types";
import type { Options } from "./declarations";
import type { ViewRecord } from "./record_hook";

export function subjectOf(
    record: ViewRecord,
    { of }: Options,
): { model: string; id: number | false } {
    return typeof of === "string"
        ? {
              model: record.fields[of]?.relation ?? "",
              id: (record.data[of] as { id?: number } | undefined)?.id ?? false,
          }
        : { model: record.resModel, id: record.resId };
}

/** None while there is no such record, and for a view's sample data. */
export function tieOf(record: ViewRecord, options: Options): Tie | undefined {
    const { model, id } = subjectOf(record, options);
    const link = options.link ? { link: String(options.link) } : {};
    return id && !record.model.useSampleModel ? { model, id, ...link } : undefined;
}

export function subjectProblem(record: ViewRecord, { of }: Options): string {
    return of && record.fields[String(of)]?.type !== "many2one"
        ? _t("The option “of” takes a many2one that you may read, which “%s” is not.", of)
        : "";
}
