// Generated from src/tiles/explore/movers.ts by build.mjs. Do not edit.
import { _t } from "@web/core/l10n/translation";
import { rowLabel } from "@web_owlboard/core/series";
import { digitsOf } from "@web_owlboard/tiles/explore/data_table";
export function moversOf(figure) {
  const scale = 10 ** digitsOf(figure);
  const units = (value) => Math.round(Number(value ?? 0) * scale);
  const mover = (label, before, now) => ({
    label,
    previous: before / scale,
    value: now / scale,
    change: (now - before) / scale
  });
  const moved = figure.rows.filter((row) => units(row.value) !== units(row.previous));
  const rest = (key) => moved.reduce((left, row) => left - units(row[key]), units(figure[key]));
  const parts = [...moved, figure].map((item) => ({
    ...mover(
      "labels" in item ? rowLabel(item) : _t("Total"),
      units(item.previous),
      units(item.value)
    ),
    domain: item.domain,
    previousDomain: item.previous_domain
  }));
  const whole = parts.pop();
  const others = {
    ...mover(_t("All others"), rest("previous"), rest("value")),
    ...moved.length === figure.rows.length && { domain: figure.others_domain }
  };
  return { parts: others.previous || others.value ? [...parts, others] : parts, whole };
}
