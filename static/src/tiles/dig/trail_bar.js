// Generated from src/tiles/dig/trail_bar.ts by build.mjs. Do not edit.
import { Component } from "@odoo/owl";
import { _t } from "@web/core/l10n/translation";
import { formatToFit } from "@web_owlboard/core/format";
export class TrailBar extends Component {
  static template = "web_owlboard.TrailBar";
  static props = { steps: Array, figure: { type: Object, optional: true }, onBack: Function };
  get crumbs() {
    return [_t("All"), ...this.props.steps.slice(0, -1).map(({ group }) => group.label)];
  }
  get here() {
    const { group, split } = this.props.steps.at(-1);
    return split.isAutomatic ? _t("%s over time", group.label) : _t("%(group)s by %(dimension)s", { group: group.label, dimension: split.label });
  }
  /** Of the figure that was clicked. */
  get total() {
    const { figure, steps } = this.props;
    const further = figure?.also?.[steps.at(-1)?.column ?? -1];
    if (further) {
      const words = {
        name: further.measure.label,
        value: formatToFit(further.value, further)
      };
      return _t("%(name)s: %(value)s", words);
    }
    return figure ? formatToFit(figure.value, figure) : "";
  }
}
