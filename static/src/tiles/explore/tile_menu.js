// Generated from src/tiles/explore/tile_menu.ts by build.mjs. Do not edit.
import { Component } from "@odoo/owl";
import { Dropdown } from "@web/core/dropdown/dropdown";
import { useDropdownState } from "@web/core/dropdown/dropdown_hooks";
import { DropdownItem } from "@web/core/dropdown/dropdown_item";
import { localization } from "@web/core/l10n/localization";
import { _t } from "@web/core/l10n/translation";
import { useEscape } from "@web_owlboard/core/escape_hook";
import { tileActions } from "@web_owlboard/tiles/actions";
export class TileMenu extends Component {
  static template = "web_owlboard.TileMenu";
  static components = { Dropdown, DropdownItem };
  static props = { getContext: Function };
  setup() {
    this.menu = useDropdownState();
    useEscape(
      () => this.menu.isOpen,
      () => this.menu.close()
    );
  }
  get computedAt() {
    const { computedAt } = this.props.getContext();
    const time = computedAt && luxon.DateTime.fromMillis(computedAt);
    return time ? _t("Computed at %s", time.toFormat(localization.timeFormat)) : "";
  }
  get items() {
    const context = this.props.getContext();
    const entries = tileActions.getEntries();
    return entries.filter(([, action]) => action.isAvailable(context)).map(([key, action]) => ({
      key,
      icon: action.icon,
      label: action.label(context),
      run: () => action.run(this.props.getContext())
    }));
  }
}
