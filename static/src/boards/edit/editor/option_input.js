// Generated from src/boards/edit/editor/option_input.ts by build.mjs. Do not edit.
import { Component } from "@odoo/owl";
import { CheckBox } from "@web/core/checkbox/checkbox";
import { _t } from "@web/core/l10n/translation";
import { omit } from "@web/core/utils/objects";
import { useCatalog } from "@web_owlboard/boards/edit/editor/catalog";
import { Choice } from "@web_owlboard/boards/edit/editor/choice";
import { FieldInput } from "@web_owlboard/boards/edit/editor/field_input";
import { FurtherFigures } from "@web_owlboard/boards/edit/editor/further_figures";
import { NamedQueries } from "@web_owlboard/boards/edit/editor/named_queries";
import { NumberInput } from "@web_owlboard/boards/edit/editor/number_input";
import { QueryInput } from "@web_owlboard/boards/edit/editor/query_input";
import { isBound, isWholeQuery } from "@web_owlboard/boards/edit/editor/tile_edits";
const NO_COLUMNS = ["binary", "html", "json", "one2many", "properties", "properties_definition"];
function listOf(value) {
  return Array.isArray(value) ? value : [];
}
const ungrouped = (query) => omit(query, "groupby", "limit", "order", "compare", "having");
function targetQueryOf(value, query) {
  if (!(value instanceof Object)) {
    return null;
  }
  return isWholeQuery(value) ? value : query && ungrouped({ ...query, ...value });
}
export class OptionInput extends Component {
  static template = "web_owlboard.OptionInput";
  static components = {
    CheckBox,
    Choice,
    FieldInput,
    FurtherFigures,
    NamedQueries,
    NumberInput,
    QueryInput
  };
  static props = {
    field: Object,
    value: { optional: true },
    query: [Object, { value: null }],
    options: Object,
    update: Function
  };
  setup() {
    this.catalog = useCatalog();
  }
  /** An answer that names fields is dropped if other records have been chosen meanwhile. */
  edit(change) {
    const { field, query, update } = this.props;
    update(
      (latest, latestQuery) => isBound(field) && latestQuery?.model !== query?.model ? latest : change(latest, latestQuery)
    );
  }
  set(value) {
    this.edit(() => value);
  }
  editQueries(change) {
    this.edit((latest) => change(latest ?? {}));
  }
  get isRatio() {
    const { calculation, format } = this.props.options;
    return calculation ? format === "percent" : this.catalog.factsOf(this.props.query).isRatio;
  }
  get number() {
    return typeof this.props.value === "number" ? this.props.value : void 0;
  }
  get list() {
    return listOf(this.props.value);
  }
  /** Sets, appends or, given nothing, removes an item of the list. */
  setItem(index, item) {
    this.edit((latest) => {
      const items = [
        ...listOf(latest).slice(0, index),
        item,
        ...listOf(latest).slice(index + 1)
      ];
      const list = [...new Set(items.filter(Boolean))];
      return list.length ? list : void 0;
    });
  }
  get groupings() {
    const { groupings = [] } = this.catalog.about(this.props.query) ?? {};
    return groupings.filter(({ type }) => /many2|selection/.test(type)).map(({ name, label }) => [name, _t("The top %s", label)]);
  }
  canShow(field) {
    return !NO_COLUMNS.includes(field.type);
  }
  canSort(field) {
    return Boolean(field.sortable) && this.canShow(field);
  }
  get sort() {
    const [name = "", direction = "asc"] = String(this.props.value ?? "").split(/[\s,]+/);
    return { name, direction: direction.toLowerCase() === "desc" ? "desc" : "asc" };
  }
  get directions() {
    return [
      ["desc", _t("Descending")],
      ["asc", _t("Ascending")]
    ];
  }
  setSort(name, direction) {
    this.set(name ? "".concat(name, " ").concat(direction) : void 0);
  }
  get targetQuery() {
    return targetQueryOf(this.props.value, this.props.query);
  }
  editTarget(change) {
    this.edit((latest, query) => {
      const target = targetQueryOf(latest, query);
      return target ? change(target) : latest;
    });
  }
  get targetHint() {
    const { query, options } = this.props;
    return query?.indicator && !options.calculation ? String(_t("Those under Targets")) : "";
  }
  get targetTypes() {
    return [
      ["number", _t("A fixed number")],
      ["query", _t("Another figure")]
    ];
  }
  setTargetType(type) {
    this.edit((_latest, query) => type === "query" && query ? ungrouped(query) : void 0);
  }
}
