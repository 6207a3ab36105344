// Generated from src/boards/edit/editor/further_figures.ts by build.mjs. Do not edit.
import { Component } from "@odoo/owl";
import { _t } from "@web/core/l10n/translation";
import { pick } from "@web/core/utils/objects";
import { useFocusFallback } from "@web_owlboard/core/focus_hook";
import { OWN_DATE } from "@web_owlboard/core/indicators";
import { TIME_FORMATS } from "@web_owlboard/tiles/common_options";
import { useAddedFocus } from "@web_owlboard/boards/edit/editor/added_focus_hook";
import { pathOf, useCatalog } from "@web_owlboard/boards/edit/editor/catalog";
import { Choice } from "@web_owlboard/boards/edit/editor/choice";
import { letterAt, withoutFigure } from "@web_owlboard/boards/edit/editor/figure_letters";
import { MeasureInput } from "@web_owlboard/boards/edit/editor/measure_input";
import { QueryInput } from "@web_owlboard/boards/edit/editor/query_input";
import { canBeRanked, patched } from "@web_owlboard/boards/edit/editor/tile_edits";
import { COUNT } from "@web_owlboard/boards/edit/editor/wording";
const MOST = 10;
const entryOf = (it) => typeof it === "string" ? { measure: it } : it;
const stored = (it) => Object.keys(it).length === 1 && it.measure || it;
export class FurtherFigures extends Component {
  static template = "web_owlboard.FurtherFigures";
  static components = { Choice, MeasureInput, QueryInput };
  static props = {
    value: Array,
    query: Object,
    update: Function,
    most: { type: Number, optional: true },
    hasShapes: { type: Boolean, optional: true },
    onlyMeasures: { type: Boolean, optional: true }
  };
  letterAt = letterAt;
  shapes = [
    ["", _t("Automatic")],
    ["bar", _t("Bars")],
    ["line", _t("Line")],
    ["none", _t("Not drawn")]
  ];
  units = [
    ["", _t("A number or an amount")],
    ["ratio", _t("A percentage")],
    ...TIME_FORMATS
  ];
  setup() {
    this.catalog = useCatalog();
    this.focusAdded = useAddedFocus(".o_owlboard_further_figure");
    useFocusFallback(".o_owlboard_add_further, .o_owlboard_add_filtered");
  }
  get entries() {
    return this.props.value.map(entryOf);
  }
  get hasRoom() {
    return this.entries.length < (this.props.most ?? MOST);
  }
  get hasFormula() {
    return this.entries.some((entry) => "formula" in entry);
  }
  get description() {
    return this.catalog.known(this.props.query.model);
  }
  isIndicator({ query, label }) {
    return Boolean(query?.indicator) && Object.keys(query ?? {}).length === 1 && !label;
  }
  editAll(change) {
    this.props.update((latest) => {
      const entries = change(Array.isArray(latest) ? latest.map(entryOf) : []);
      return entries.length ? entries.map(stored) : void 0;
    });
  }
  edit(index, patch) {
    this.editAll((all) => all.map((it, at) => at === index ? patched(it, patch) : it));
  }
  editQuery(index, change) {
    const edited = (it) => ({
      ...it,
      query: change(it.query ?? null) ?? it.query
    });
    this.editAll((all) => all.map((it, at) => at === index ? edited(it) : it));
  }
  remove(index) {
    this.editAll((all) => withoutFigure(all, index));
  }
  add(entry) {
    this.focusAdded();
    this.editAll((all) => [...all, entry]);
  }
  /** Those that can be split as the tile is. The ones of its own app come first. */
  get offers() {
    const { groupby = [], date_field = OWN_DATE, indicator } = this.props.query;
    const app = this.catalog.offer(indicator)?.app;
    const fits = ({ has_date, dimensions }) => groupby.map(pathOf).every(
      (path) => path === date_field ? has_date : dimensions.some(({ name }) => name === path)
    );
    const all = this.catalog.offers.filter(fits);
    return [.../* @__PURE__ */ new Set([...all.filter((it) => it.app === app), ...all])];
  }
  get indicators() {
    const { offers } = this;
    const hasNamesake = (it) => offers.some(({ name, key }) => name === it.name && key !== it.key);
    return offers.map((it) => [
      it.key,
      hasNamesake(it) && it.app ? "".concat(it.name, " (").concat(it.app, ")") : it.name
    ]);
  }
  /** The likeliest figure that the tile does not have yet. */
  get next() {
    const { query } = this.props;
    if (query.indicator) {
      const used2 = [query, ...this.entries.map((it) => it.query)].map((it) => it?.indicator);
      const offer = this.offers.find(({ key }) => !used2.includes(key));
      return offer && { query: { indicator: offer.key } };
    }
    const used = [query.measure ?? COUNT, ...this.entries.map((it) => it.measure)];
    const numbers = (this.description?.measures ?? []).filter(
      ({ type }) => !type.startsWith("date")
    );
    const specs = [...numbers.filter(({ type }) => type === "monetary"), ...numbers].map(
      (measure2) => "".concat(measure2.name, ":").concat(measure2.default)
    );
    const measure = [COUNT, ...specs].find((spec) => !used.includes(spec));
    return measure ? { measure } : void 0;
  }
  /** Empty where the rows are in the order of their dates or bands. */
  get rankings() {
    const name = ({ label, measure = "", query, formula }) => label ?? formula ?? this.catalog.offer(query?.indicator)?.name ?? this.description?.measures.find((it) => it.name === pathOf(query?.measure ?? measure))?.label ?? _t("Number of records");
    const further = this.entries.map((entry, at) => ["".concat(at), name(entry)]);
    return canBeRanked(this.props.query) && further.length && !this.props.onlyMeasures ? [["-1", _t("The tile's own figure")], ...further] : [];
  }
  get ranking() {
    return "".concat(this.entries.findIndex(({ ranks }) => ranks));
  }
  rankBy(index) {
    this.editAll(
      (all) => all.map((it, at) => patched(it, { ranks: "".concat(at) === index || void 0 }))
    );
  }
  addFiltered() {
    const query = pick(
      this.props.query,
      "indicator",
      "model",
      "measure",
      "domain",
      "date_field"
    );
    this.add({ query: { domain: "[]", ...query } });
  }
  addFormula() {
    const last = this.entries.findLastIndex((entry) => !("formula" in entry));
    this.add({ formula: last < 0 ? "a" : "".concat(letterAt(last), " / a") });
  }
}
