// Generated from src/boards/limited_notice.ts by build.mjs. Do not edit.
import { _t } from "@web/core/l10n/translation";
import { formatList } from "@web/core/l10n/utils";
export function limitedNotice(board) {
  const names = formatList(board?.limited ?? []);
  return names && _t("These figures are yours: they count only the records that you may see (%s).", names);
}
