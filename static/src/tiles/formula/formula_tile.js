// Generated from src/tiles/formula/formula_tile.ts by build.mjs. Do not edit.
import { _t } from "@web/core/l10n/translation";
import { COMPARE, FORMULA_FORMAT, GOOD_DIRECTION } from "@web_owlboard/tiles/common_options";
import { KpiTile } from "@web_owlboard/tiles/kpi/kpi_tile";
import { readOnServer } from "@web_owlboard/tiles/reading";
import { tileKinds } from "@web_owlboard/tiles/registry";
tileKinds.add("formula", {
  component: KpiTile,
  label: _t("Formula"),
  icon: "fa-calculator",
  size: { w: 3, h: 2 },
  skeleton: "figure",
  queries: readOnServer("formula"),
  form: {
    source: false,
    options: [
      { name: "queries", type: "queries", label: _t("Figures"), required: true },
      {
        name: "formula",
        type: "text",
        label: _t("Formula"),
        help: _t("Use the names above with + - * / and parentheses, such as: a / b"),
        required: true
      },
      FORMULA_FORMAT,
      GOOD_DIRECTION,
      COMPARE
    ]
  }
});
