// Generated from src/tiles/kpi/leader.ts by build.mjs. Do not edit.
import { _t } from "@web/core/l10n/translation";
import { formatShare, formatToFit } from "@web_owlboard/core/format";
import { rowLabel } from "@web_owlboard/core/series";
import { hasShares } from "@web_owlboard/tiles/figures";
export function leaderOf(query, main) {
  const [first, second] = main.rows.filter(
    ({ keys, value }) => keys[0] !== false && value !== null
  );
  if (!first) {
    return { name: "", text: _t("No data to display") };
  }
  const share = hasShares(query, main) && Number(first.value) / Number(main.value);
  const parts = [
    formatToFit(first.value, main),
    share && _t("%s of the total", formatShare(share)),
    second?.value === first.value && _t("level with %s", rowLabel(second))
  ];
  return { name: rowLabel(first), domain: first.domain, text: parts.filter(Boolean).join(" · ") };
}
