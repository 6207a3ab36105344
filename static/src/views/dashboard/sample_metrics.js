// Generated from src/views/dashboard/sample_metrics.ts by build.mjs. Do not edit.
import { _t } from "@web/core/l10n/translation";
const SIZES = [38, 27, 19, 11, 5];
const WHOLE = 100;
function sampleRows(levels) {
  const seconds = levels.length > 1 ? [1, 2] : [1];
  return SIZES.flatMap(
    (size, index) => seconds.map((second) => {
      const keys = [index + 1, second].slice(0, levels.length);
      const labels = keys.map((key) => String(_t("Sample %s", key)));
      return { keys, labels, value: size / seconds.length, count: 1, domain: [] };
    })
  );
}
export const sampleMetrics = {
  evaluate(query) {
    const own = "tile" in query ? query.tile.query : query;
    const groupby = own && "groupby" in own && own.groupby || [];
    const plain = { type: "char", granularity: null, relation: null, image: null };
    const levels = groupby.map((field) => ({ field, label: "", ...plain }));
    const rows = levels.length ? sampleRows(levels) : [];
    const unit = {
      measure: { type: "integer", label: "", digits: 0 },
      currency_id: false
    };
    const domain = [["id", "=", 0]];
    return Promise.resolve({
      ...unit,
      value: WHOLE,
      previous: null,
      count: WHOLE,
      domain,
      rows,
      levels,
      warnings: []
    });
  }
};
