import { _t } from "@web/core/l10n/translation";
import { formatInteger } from "@web/views/fields/formatters";
import type { RecordName } from "./types";

/** "13 Sales Orders". Where Odoo lacks the form that the number needs, "Sales Order: 13". */
export function countOfRecords(number: number, { one, many }: Partial<RecordName> = {}): string {
    const count = formatInteger(number);
    const records = number === 1 ? one : many;
    if (records) {
        return _t("%(count)s %(records)s", { count, records });
    }
    return _t("%(name)s: %(value)s", { name: many ?? one ?? _t("Records"), value: count });
}
