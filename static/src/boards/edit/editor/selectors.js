// Generated from src/boards/edit/editor/selectors.ts by build.mjs. Do not edit.
var __freeze = Object.freeze;
var __defProp = Object.defineProperty;
var __template = (cooked, raw) => __freeze(__defProp(cooked, "raw", { value: __freeze(raw || cooked.slice()) }));
var _a;
import { Component, xml } from "@odoo/owl";
import { AutoComplete } from "@web/core/autocomplete/autocomplete";
import { DomainSelector } from "@web/core/domain_selector/domain_selector";
import { _t } from "@web/core/l10n/translation";
import { ModelFieldSelector } from "@web/core/model_field_selector/model_field_selector";
import { ModelFieldSelectorPopover } from "@web/core/model_field_selector/model_field_selector_popover";
import { useCatalog } from "@web_owlboard/boards/edit/editor/catalog";
const MOST_FOUND = 12;
export class ModelPicker extends Component {
  static template = xml(_a || (_a = __template(['\n        <div class="o_model_selector o_input_dropdown">\n            <AutoComplete value="this.props.value" sources="this.sources" placeholder="this.props.placeholder" autoSelect="true" resetOnSelect="false"/>\n            <span class="o_dropdown_button"/>\n        </div>'])));
  static components = { AutoComplete };
  static props = { value: String, placeholder: String, onSelect: Function };
  sources = [{ options: (text) => this.optionsFor(text) }];
  setup() {
    this.catalog = useCatalog();
  }
  optionsFor(text) {
    const found = this.catalog.findRecords(text).filter(({ path }) => text || !path);
    const options = found.slice(0, MOST_FOUND).map((choice) => ({
      cssClass: "o_model_selector_".concat(choice.model.replaceAll(".", "_")),
      label: choice.path ? "".concat(choice.label, " (").concat(choice.path, ")") : choice.label,
      onSelect: () => this.props.onSelect(choice)
    }));
    const last = found.length ? _t("Type to find more") : _t("Nothing found");
    return found.length && found.length <= MOST_FOUND ? options : [...options, { label: last }];
  }
}
class ReadablePopover extends ModelFieldSelectorPopover {
  setup() {
    super.setup();
    this.catalog = useCatalog();
  }
  canFollowRelationFor(field) {
    const isReadable = !field.relation || this.catalog.models.has(field.relation);
    return isReadable && Boolean(super.canFollowRelationFor(field));
  }
}
class GroupingPopover extends ReadablePopover {
  canFollowRelationFor(field) {
    return field.type === "many2one" && !!field.store && super.canFollowRelationFor(field);
  }
  async followRelation(field) {
    await this.keepLast?.add(this.catalog.describe(field.relation ?? ""));
    return super.followRelation(field);
  }
}
export class FieldSelector extends ModelFieldSelector {
  static template = "web_owlboard.FieldSelector";
  static components = { Popover: ReadablePopover };
}
export class GroupingSelector extends FieldSelector {
  static components = { Popover: GroupingPopover };
}
export class FilterSelector extends DomainSelector {
  getPathEditorInfo(resModel, defaultCondition) {
    return { ...super.getPathEditorInfo(resModel, defaultCondition), component: FieldSelector };
  }
}
