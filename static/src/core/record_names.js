// Generated from src/core/record_names.ts by build.mjs. Do not edit.
import { _t } from "@web/core/l10n/translation";
import { formatInteger } from "@web/views/fields/formatters";
export function countOfRecords(number, { one, many } = {}) {
  const count = formatInteger(number);
  const records = number === 1 ? one : many;
  if (records) {
    return _t("%(count)s %(records)s", { count, records });
  }
  return _t("%(name)s: %(value)s", { name: many ?? one ?? _t("Records"), value: count });
}
