// Generated from src/boards/edit/definition/definition_field.ts by build.mjs. Do not edit.
import { Component, markRaw, onWillStart, useState } from "@odoo/owl";
import { CheckBox } from "@web/core/checkbox/checkbox";
import { _t } from "@web/core/l10n/translation";
import { formatList } from "@web/core/l10n/utils";
import { registry } from "@web/core/registry";
import { useService } from "@web/core/utils/hooks";
import { deepEqual, pick } from "@web/core/utils/objects";
import { useRecordObserver } from "@web/model/relational_model/utils";
import { INDICATORS } from "@web_owlboard/core/indicators";
import { DEFINITION_FIELD } from "@web_owlboard/loader/definition_field";
import { isAdditive } from "@web_owlboard/tiles/figures";
import { TileFrame } from "@web_owlboard/tiles/tile_frame";
import { useCatalog } from "@web_owlboard/boards/edit/editor/catalog";
import { Chips } from "@web_owlboard/boards/edit/editor/chips";
import { Choice } from "@web_owlboard/boards/edit/editor/choice";
import { MeasureInput } from "@web_owlboard/boards/edit/editor/measure_input";
import { QueryInput } from "@web_owlboard/boards/edit/editor/query_input";
import { patched } from "@web_owlboard/boards/edit/editor/tile_edits";
import { described, isUndescribed } from "@web_owlboard/boards/edit/editor/undescribed";
import { inKeys, inWords, keysIn, unknownWords } from "@web_owlboard/boards/edit/definition/definition";
import { DimensionList } from "@web_owlboard/boards/edit/definition/dimension_list";
const OF_QUERY = ["model", "measure", "domain", "date_field"];
export class DefinitionField extends Component {
  static template = "web_owlboard.DefinitionField";
  static components = {
    CheckBox,
    Chips,
    Choice,
    DimensionList,
    MeasureInput,
    QueryInput,
    TileFrame
  };
  static props = ["*"];
  scope = markRaw({ period: "this_year" });
  shown;
  /** While the record has yet to take some changes, what it holds is older than this form. */
  unwritten = 0;
  setup() {
    this.catalog = useCatalog();
    this.orm = useService("orm");
    this.state = useState({
      isFormula: false,
      words: "",
      plain: {},
      hasLines: true,
      vocabulary: null
    });
    onWillStart(() => this.catalog.loadModels());
    useRecordObserver(({ data }) => this.take(data.definition));
  }
  /** From the record, when it has something else than this form gave it. */
  async take(stored) {
    const given = JSON.parse(JSON.stringify(stored));
    if (!this.unwritten && !deepEqual(given, this.definition)) {
      if (given && "formula" in given) {
        await this.catalog.loadOffers();
      }
      const { formula, ...plain } = given || {};
      const isFormula = formula !== void 0;
      Object.assign(this.state, {
        isFormula,
        words: inWords(formula ?? "", this.catalog.offers),
        plain: markRaw(plain),
        hasLines: true
      });
      await this.loadWords();
    }
  }
  async loadWords() {
    const { model, lines } = this.state.plain;
    if (model && !this.props.readonly) {
      const [vocabulary] = await Promise.all([
        this.orm.call(INDICATORS, "get_dimensions", [model]),
        Promise.allSettled([lines && this.catalog.describe(lines.model)])
      ]);
      if (model === this.state.plain.model) {
        this.state.vocabulary = markRaw(vocabulary);
      }
    }
  }
  get definition() {
    const { isFormula, plain, hasLines } = this.state;
    if (isFormula) {
      return { formula: this.formula };
    }
    return Boolean(plain.model) && patched(plain, hasLines ? {} : { lines: void 0 });
  }
  change(state) {
    Object.assign(this.state, state);
    if (!isUndescribed(this.state.plain)) {
      this.unwritten++;
      void this.props.record.update({ definition: this.definition }).finally(() => this.unwritten--);
    }
  }
  /** The indicator that was saved just before is to be offered too. */
  async setWay(way) {
    await this.catalog.loadOffers();
    this.change({ isFormula: way === "formula" });
  }
  edit(patch) {
    this.change({ plain: markRaw(patched(this.state.plain, patch)) });
  }
  get ways() {
    return [
      ["records", _t("A figure of records")],
      ["formula", _t("A formula over other indicators")]
    ];
  }
  get query() {
    const { plain } = this.state;
    return isUndescribed(plain) ? plain : plain.model ? pick(plain, ...OF_QUERY) : null;
  }
  async editQuery(change) {
    const before = this.state.plain;
    const query = described(change(this.query), this.catalog);
    if (!query) {
      return;
    }
    if (query.model !== before.model || isUndescribed(before)) {
      this.change({ plain: markRaw(query), vocabulary: null });
      await this.loadWords();
      if (!isUndescribed(this.state.plain) && !this.state.plain.dimensions) {
        this.edit({ dimensions: this.state.vocabulary?.usual });
      }
    } else if (!deepEqual(query, this.query)) {
      const isSameMeasure = query.measure === before.measure;
      this.state.hasLines &&= isSameMeasure;
      this.edit({
        ...Object.fromEntries(OF_QUERY.map((key) => [key, query[key]])),
        // Its past has a measure and conditions of its own, which would now disagree.
        past: void 0,
        ...!isSameMeasure && { negate: void 0 },
        ...!query.date_field && { rate: void 0 },
        ...!(query.date_field && isAdditive(query)) && { balance: void 0 }
      });
    }
  }
  get canBeBalance() {
    return Boolean(this.state.plain.date_field) && isAdditive(this.query);
  }
  get canBeNegated() {
    return /:(sum|avg)$/.test(this.state.plain.measure ?? "");
  }
  get linesLabel() {
    const { plain, vocabulary } = this.state;
    const words = Object.keys(plain.lines?.dimensions ?? {}).map(
      (key) => vocabulary?.names[key] ?? key
    );
    return _t("Also by %s, with this figure of the lines", formatList(words));
  }
  get indicators() {
    const { offers } = this.catalog;
    const choices = offers.map(({ key, name, app }) => [
      key,
      app ? "".concat(name, " (").concat(app, ")") : name
    ]);
    return [["", _t("Insert an indicator…")], ...choices];
  }
  insert(key) {
    const name = inWords(key, this.catalog.offers);
    this.change({ words: "".concat(this.state.words.trimEnd(), " ").concat(name, " ").trimStart() });
  }
  get formula() {
    return inKeys(this.state.words, this.catalog.offers);
  }
  get unknown() {
    const [word] = unknownWords(this.formula);
    return word ? _t("“%s” is not the name of an indicator.", word) : "";
  }
  /** The same object for the same tile, or each render would fetch it again. */
  get preview() {
    const { isFormula, plain } = this.state;
    const { formula } = this;
    const { name, unit, good } = this.props.record.data;
    const queries = Object.fromEntries(keysIn(formula).map((key) => [key, { indicator: key }]));
    const query = pick(plain, ...OF_QUERY, "rate", "balance", "negate");
    const options = {
      good,
      ...isFormula && { formula, queries, format: unit === "ratio" ? "percent" : "auto" }
    };
    const tile = {
      name: name || "",
      kind: isFormula ? "formula" : "kpi",
      query: isFormula ? null : query,
      options
    };
    const isReady = isFormula ? keysIn(formula).length && !this.unknown : plain.model && !isUndescribed(plain);
    this.shown = deepEqual(tile, this.shown) ? this.shown : markRaw(tile);
    return isReady ? this.shown : void 0;
  }
}
registry.category("lazy_components").add(DEFINITION_FIELD, DefinitionField);
