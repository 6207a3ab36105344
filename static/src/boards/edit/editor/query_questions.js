// Generated from src/boards/edit/editor/query_questions.ts by build.mjs. Do not edit.
import { Component } from "@odoo/owl";
import { Domain } from "@web/core/domain";
import { _t } from "@web/core/l10n/translation";
import { bandsOf, bandsText, USUAL_AGE, USUAL_BANDS } from "@web_owlboard/core/bands";
import { periodFromText, periodToText } from "@web_owlboard/core/periods";
import { BoundsInput } from "@web_owlboard/boards/edit/editor/bounds_input";
import { NUMBER_TYPES, pathOf, useCatalog } from "@web_owlboard/boards/edit/editor/catalog";
import { Choice } from "@web_owlboard/boards/edit/editor/choice";
import { FieldInput } from "@web_owlboard/boards/edit/editor/field_input";
import { MeasureInput } from "@web_owlboard/boards/edit/editor/measure_input";
import { NumberInput } from "@web_owlboard/boards/edit/editor/number_input";
import { AUTOMATIC, periodChoices, stepChoices } from "@web_owlboard/boards/edit/editor/period_choices";
import { FilterSelector } from "@web_owlboard/boards/edit/editor/selectors";
import { editedQuery, PORTABLE } from "@web_owlboard/boards/edit/editor/tile_edits";
export class QueryQuestions extends Component {
  static template = "web_owlboard.QueryQuestions";
  static components = {
    BoundsInput,
    Choice,
    FieldInput,
    FilterSelector,
    MeasureInput,
    NumberInput
  };
  static props = {
    query: Object,
    description: Object,
    source: Object,
    update: Function,
    hasPeriod: Boolean,
    autoInterval: { type: Boolean, optional: true }
  };
  setup() {
    this.catalog = useCatalog();
  }
  edit(patch) {
    this.editWith(() => patch);
  }
  /** These questions stay on screen until those of other records have loaded. */
  editWith(patchOf, autoInterval) {
    const { model } = this.props.query;
    this.props.update((latest) => {
      const patch = latest ? patchOf(latest) : {};
      const applies = latest?.model === model || Object.keys(patch).every((it) => PORTABLE.includes(it));
      return latest && applies ? editedQuery(latest, patch) : latest;
    }, autoInterval);
  }
  /** Those that are set, and an empty one while there is room. */
  get groupings() {
    const { query, source, autoInterval } = this.props;
    return [...query.groupby ?? [], ""].slice(0, source.groupings.max).map((spec) => {
      const path = pathOf(spec);
      const isOwnDate = path === query.date_field;
      const bands = bandsOf(spec);
      const stored = bands?.kind ?? spec.split(":")[1] ?? "month";
      const step = isOwnDate && autoInterval ? AUTOMATIC : stored;
      const steps = [
        ...stepChoices(isOwnDate, stored),
        [USUAL_AGE.kind, _t("By age")]
      ];
      return { path, step, bands, steps: this.isDate(path) ? steps : null };
    });
  }
  isDate(path) {
    const field = this.catalog.grouping(this.props.description.model, path);
    return Boolean(field?.type.startsWith("date"));
  }
  canGroup(field, _path, model) {
    return Boolean(this.catalog.grouping(model, field.name));
  }
  specOf(path, step) {
    if (this.isDate(path)) {
      const usual = { [AUTOMATIC]: "month", [USUAL_AGE.kind]: bandsText(USUAL_AGE) };
      return "".concat(path, ":").concat(usual[step] ?? step);
    }
    const type = this.catalog.grouping(this.props.description.model, path)?.type ?? "";
    const bands = step === AUTOMATIC ? bandsText(USUAL_BANDS) : step;
    return NUMBER_TYPES.includes(type) ? "".concat(path, ":").concat(bands) : path;
  }
  setGrouping(index, path, step = AUTOMATIC) {
    const spec = this.specOf(path, step);
    const autoInterval = path === this.props.query.date_field ? step === AUTOMATIC : void 0;
    this.editWith(({ groupby = [] }) => {
      const specs = [...groupby.slice(0, index), spec, ...groupby.slice(index + 1)];
      return { groupby: [...new Set(specs.filter(Boolean))] };
    }, autoInterval);
  }
  /** Text is never evaluated here, which is what keeps relative dates relative. */
  get domain() {
    const domain = this.props.query.domain ?? "[]";
    return typeof domain === "string" ? domain || "[]" : new Domain(domain).toString();
  }
  get dates() {
    const { dates } = this.props.description;
    return [
      ["", _t("None: all records, as of now")],
      ...dates.map(({ name, label }) => [name, label])
    ];
  }
  get period() {
    return periodToText(this.props.query.period ?? "");
  }
  get periods() {
    return [["", _t("The board's period")], ...periodChoices(this.period)];
  }
  setPeriod(text) {
    this.edit({ period: periodFromText(text) });
  }
}
