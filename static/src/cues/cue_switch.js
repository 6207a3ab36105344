// Generated from src/cues/cue_switch.ts by build.mjs. Do not edit.
var __freeze = Object.freeze;
var __defProp = Object.defineProperty;
var __template = (cooked, raw) => __freeze(__defProp(cooked, "raw", { value: __freeze(raw || cooked.slice()) }));
var _a;
import { Component, xml } from "@odoo/owl";
import { DropdownItem } from "@web/core/dropdown/dropdown_item";
import { _t } from "@web/core/l10n/translation";
import { registry } from "@web/core/registry";
export async function toggleCues({ owlboard_cues: cues, action, notification }) {
  await cues.setHidden(!cues.isHidden);
  if (cues.isHidden) {
    notification.add(_t("Cues are hidden. The cog menu brings them back."), { type: "info" });
  }
  await action.doAction("soft_reload");
}
class CueSwitch extends Component {
  static template = xml(_a || (_a = __template(['\n        <DropdownItem class="\'o_owlboard_cue_switch\'" onSelected.bind="this.toggle">\n            <i class="fa fa-fw fa-eye me-1" aria-hidden="true"/><t t-out="this.label"/>\n        </DropdownItem>'])));
  static components = { DropdownItem };
  static props = {};
  get label() {
    return this.env.services.owlboard_cues.isHidden ? _t("Show cues") : _t("Hide cues");
  }
  toggle() {
    return toggleCues(this.env.services);
  }
}
registry.category("cogMenu").add("owlboard_cues", {
  Component: CueSwitch,
  groupNumber: 20,
  isDisplayed(env) {
    const { config, inDialog, searchModel, services } = env;
    const hasCues = services.owlboard_cues.models.includes(searchModel?.resModel ?? "");
    return config.viewType === "kanban" && !inDialog && hasCues;
  }
});
