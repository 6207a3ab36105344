// Generated from src/boards/edit/editor/selectors.ts by build.mjs. Do not edit.
var __freeze = Object.freeze;
var __defProp = Object.defineProperty;
var __template = (cooked, raw) => __freeze(__defProp(cooked, "raw", { value: __freeze(raw || cooked.slice()) }));
var _a;
import { xml } from "@odoo/owl";
import { DomainSelector } from "@web/core/domain_selector/domain_selector";
import { ModelFieldSelector } from "@web/core/model_field_selector/model_field_selector";
import { ModelFieldSelectorPopover } from "@web/core/model_field_selector/model_field_selector_popover";
import { ModelSelector } from "@web/core/model_selector/model_selector";
import { useCatalog } from "@web_owlboard/boards/edit/editor/catalog";
export class ModelPicker extends ModelSelector {
  static template = xml(_a || (_a = __template(['\n        <div class="o_model_selector o_input_dropdown">\n            <AutoComplete id="this.props.id" value="this.props.value or \'\'" sources="this.sources" placeholder="this.placeholder" autoSelect="true" resetOnSelect="false"/>\n            <span class="o_dropdown_button"/>\n        </div>'])));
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
  static components = { Popover: ReadablePopover };
}
export class GroupingSelector extends ModelFieldSelector {
  static components = { Popover: GroupingPopover };
}
export class FilterSelector extends DomainSelector {
  getPathEditorInfo(resModel, defaultCondition) {
    return { ...super.getPathEditorInfo(resModel, defaultCondition), component: FieldSelector };
  }
}
