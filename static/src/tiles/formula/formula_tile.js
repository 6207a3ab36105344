// Generated from src/tiles/formula/formula_tile.ts by build.mjs. Do not edit.
import { _t } from "@web/core/l10n/translation";
import { formatToFit } from "@web_owlboard/core/format";
import { COMPARE, GOOD_DIRECTION } from "@web_owlboard/tiles/common_options";
import { KpiTile } from "@web_owlboard/tiles/kpi/kpi_tile";
import { inScope, totalOf } from "@web_owlboard/tiles/queries";
import { TileError, tileKinds } from "@web_owlboard/tiles/registry";
export class FormulaTile extends KpiTile {
  get unit() {
    const isRatio = this.props.tile.options.format === "percent";
    return { ...this.props.figures.main, isRatio };
  }
  get caption() {
    return Object.entries(this.props.figures.main.parts ?? {}).map(([name, part]) => "".concat(name, ": ").concat(formatToFit(part.value, part))).join(" · ");
  }
}
function queries({ options }, scope) {
  const { formula, compare = true } = options;
  const parts = Object.entries(options.queries ?? {}).map(
    ([name, query]) => [name, totalOf(inScope(query, scope))]
  );
  if (!formula || !parts.length) {
    throw new TileError(_t("This tile needs a formula and its figures."));
  }
  const compares = compare && parts.every(([, query]) => query.period);
  const comparison = compares && { compare: "previous_period" };
  const compared = parts.map(([name, query]) => [name, { ...query, ...comparison }]);
  return { main: { formula, queries: Object.fromEntries(compared) } };
}
tileKinds.add("formula", {
  component: FormulaTile,
  label: _t("Formula"),
  icon: "fa-calculator",
  size: { w: 3, h: 2 },
  skeleton: "figure",
  queries,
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
      {
        name: "format",
        type: "choice",
        label: _t("Shown as"),
        choices: [
          ["auto", _t("A number or an amount")],
          ["percent", _t("A percentage")]
        ],
        default: "auto"
      },
      GOOD_DIRECTION,
      COMPARE
    ]
  }
});
