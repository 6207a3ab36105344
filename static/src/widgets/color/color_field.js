// Generated from src/widgets/color/color_field.ts by build.mjs. Do not edit.
import { Component, useEffect, useExternalListener, useRef, useState } from "@odoo/owl";
import { ColorList } from "@web/core/colorlist/colorlist";
import { _t } from "@web/core/l10n/translation";
import { usePosition } from "@web/core/position/position_hook";
import { useEscape } from "@web_owlboard/core/escape_hook";
import { useFocusFallback } from "@web_owlboard/core/focus_hook";
import { MetricsClient } from "@web_owlboard/core/metrics_client";
import { countOfRecords } from "@web_owlboard/core/record_names";
import { COLOR_OPTIONS, widgetComponents } from "@web_owlboard/widgets/declarations";
import { fieldProblem, optionProblem, WidgetProblem } from "@web_owlboard/widgets/options";
import { useFetched } from "@web_owlboard/widgets/record_hook";
import { spareCard } from "@web_owlboard/widgets/spare_card";
const NAMES = ColorList.COLORS;
const STEPS = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 };
const LINE_PX = 304;
export class ColorField extends Component {
  static template = "web_owlboard.ColorField";
  static components = { WidgetProblem };
  static props = ["record", "name", "options", "isFolded", "*"];
  setup() {
    useFocusFallback("button.o_owlboard_pill");
    this.state = useState({ isUnfolded: false, isCramped: false });
    const [root, strip] = [useRef("root"), useRef("strip")];
    usePosition("strip", () => root.el, { position: "bottom-start", margin: 4 });
    useEffect(
      (element) => {
        const cell = element?.closest(".o_data_cell");
        this.state.isCramped = Boolean(cell && cell.clientWidth < LINE_PX);
      },
      () => [root.el]
    );
    useEffect(
      (element) => element?.querySelector("[aria-checked=true]")?.focus(),
      () => [strip.el]
    );
    const foldUnlessInside = ({ type, target }) => {
      if (this.state.isUnfolded && !root.el?.contains(target)) {
        this.state.isUnfolded = false;
        if (type === "pointerdown") {
          spareCard(target);
        }
      }
    };
    useExternalListener(window, "pointerdown", foldUnlessInside, { capture: true });
    useExternalListener(window, "focusin", foldUnlessInside);
    useEscape(
      () => this.state.isUnfolded,
      () => {
        root.el?.querySelector("[aria-checked=true]")?.focus();
        this.state.isUnfolded = false;
      }
    );
    this.uses = useFetched(
      () => this.props.record,
      () => {
        const { record, name, options } = this.props;
        const query = {
          model: record.resModel,
          groupby: [name],
          domain: options.domain
        };
        return this.placeProblem ? null : MetricsClient.of(this.env.services.orm).evaluate(query, { silent: true });
      }
    );
  }
  get placeProblem() {
    const { record, name, options } = this.props;
    return fieldProblem(record, name, ["integer"]) || optionProblem(options, COLOR_OPTIONS);
  }
  /** Without a domain, a count that fails is no mistake of the view's, and only tooltips say so. */
  get problem() {
    const { answer } = this.uses;
    const error = answer && "error" in answer ? answer.error : void 0;
    return this.props.options.domain && error?.code === "invalid" ? _t("The option “domain” fails. %s", error.message) : this.placeProblem;
  }
  /** Odoo's cards take a larger number round the palette again. */
  indexOf(value) {
    return (Number(value) % NAMES.length + NAMES.length) % NAMES.length;
  }
  get current() {
    return this.indexOf(this.props.record.data[this.props.name]);
  }
  get colors() {
    const { readonly, isFolded } = this.props;
    const { isCramped, isUnfolded } = this.state;
    return readonly || (isFolded || isCramped) && !isUnfolded ? [this.current] : [...NAMES.keys()];
  }
  tooltip(color) {
    const { answer, failure } = this.uses;
    const name = String(NAMES[color]);
    if (!answer || "error" in answer) {
      return [name, answer?.error.message ?? failure].filter(Boolean).join(": ");
    }
    const rows = answer.rows.filter(({ keys }) => this.indexOf(keys[0]) === color);
    const count = rows.reduce((sum, row) => sum + row.count, 0);
    return _t("%(name)s: %(value)s", { name, value: countOfRecords(count, answer.records) });
  }
  write(color) {
    const { record, name, isFolded } = this.props;
    return record.update({ [name]: color }, { save: isFolded });
  }
  async select(color) {
    const isOpening = this.colors.length === 1;
    this.state.isUnfolded = isOpening;
    if (!isOpening) {
      await this.write(color);
    }
  }
  async onKeydown(event) {
    const step = STEPS[event.key];
    if (step && !event.altKey && this.colors.length > 1) {
      event.preventDefault();
      event.stopPropagation();
      const color = this.indexOf(this.current + step);
      event.currentTarget.querySelector('button[data-color="'.concat(color, '"]'))?.focus();
      await this.write(color);
    } else if (event.key === "Enter") {
      event.stopPropagation();
    }
  }
}
widgetComponents.add("ColorField", ColorField);
