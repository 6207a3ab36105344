// Generated from src/tiles/light/light_tile.ts by build.mjs. Do not edit.
import { Component } from "@odoo/owl";
import { _t } from "@web/core/l10n/translation";
import { formatShort, formatToFit } from "@web_owlboard/core/format";
import { ONE_NUMBER, OVER_FORMULA } from "@web_owlboard/tiles/common_options";
import { asNumber, VERDICT_ICONS } from "@web_owlboard/tiles/figures";
import { readOnServer } from "@web_owlboard/tiles/reading";
import { tileKinds, tileProps } from "@web_owlboard/tiles/registry";
export class LightTile extends Component {
  static template = "web_owlboard.LightTile";
  static props = tileProps;
  get verdict() {
    const { value, tile } = this.props.figures.main;
    const verdict = asNumber(value) === null ? void 0 : tile?.verdict;
    return verdict && { ...verdict, icon: VERDICT_ICONS[verdict.tone] };
  }
  format(value) {
    const { main } = this.props.figures;
    const { amber, red } = this.props.tile.options;
    return formatToFit(value, main, [main.value, amber, red]);
  }
  get text() {
    return this.format(this.props.figures.main.value);
  }
  get scale() {
    const { amber, red, good } = this.props.tile.options;
    if (amber === void 0 || red === void 0) {
      return _t("Set its two thresholds.");
    }
    const areRound = [amber, red].every((it) => /^-?\d{1,3}(000)+$|^0$/.test("".concat(it)));
    const shown = (it) => areRound ? formatShort(it, this.props.figures.main) : this.format(it);
    const limits = { amber: shown(amber), red: shown(red) };
    return good === "up" ? _t("Amber at %(amber)s, red below %(red)s", limits) : _t("Amber at %(amber)s, red above %(red)s", limits);
  }
}
tileKinds.add("light", {
  component: LightTile,
  label: _t("Traffic light"),
  icon: "fa-lightbulb-o",
  size: { w: 3, h: 2 },
  skeleton: "figure",
  queries: readOnServer("light"),
  form: {
    source: ONE_NUMBER,
    hidden: OVER_FORMULA.hidden,
    options: [
      ...OVER_FORMULA.options,
      {
        name: "good",
        type: "choice",
        label: _t("Best when"),
        choices: [
          ["down", _t("Low")],
          ["up", _t("High")]
        ],
        default: "down"
      },
      {
        name: "amber",
        type: "number",
        label: _t("Amber at"),
        required: true,
        isInUnit: true
      },
      {
        name: "red",
        type: "number",
        label: _t("Red beyond"),
        required: true,
        isInUnit: true
      }
    ]
  }
});
