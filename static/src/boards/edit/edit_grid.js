// Generated from src/boards/edit/edit_grid.ts by build.mjs. Do not edit.
import { Component, useEffect, useRef, useState } from "@odoo/owl";
import { getActiveHotkey } from "@web/core/hotkeys/hotkey_service";
import { localization } from "@web/core/l10n/localization";
import { useService } from "@web/core/utils/hooks";
import { TileFrame } from "@web_owlboard/tiles/tile_frame";
import { settled } from "@web_owlboard/boards/edit/arrange";
import { useGridstack } from "@web_owlboard/boards/edit/gridstack_hook";
export class EditGrid extends Component {
  static template = "web_owlboard.EditGrid";
  static components = { TileFrame };
  static props = { model: Object, scope: Object, onEdit: Function };
  setup() {
    this.ui = useState(useService("ui"));
    useGridstack(
      "grid",
      () => this.props.model.draft.tiles,
      (places) => this.props.model.place(places)
    );
    const root = useRef("root");
    useEffect(
      ({ key }) => {
        const item = root.el?.querySelector('[data-key="'.concat(key, '"]'));
        if (!item?.contains(document.activeElement)) {
          item?.focus({ preventScroll: true });
        }
        item?.scrollIntoView({ block: "nearest" });
      },
      () => [this.focus]
    );
  }
  /** The template reads it, so that asking for the focus renders. */
  get focus() {
    return this.props.model.focus;
  }
  get tiles() {
    return settled(this.props.model.draft.tiles);
  }
  get gestures() {
    const vertical = this.ui.isSmall ? "order" : "down";
    const [left, right] = localization.direction === "rtl" ? [1, -1] : [-1, 1];
    const horizontal = {
      arrowleft: ["across", left],
      arrowright: ["across", right],
      "shift+arrowleft": ["width", left],
      "shift+arrowright": ["width", right]
    };
    return {
      arrowup: [vertical, -1],
      arrowdown: [vertical, 1],
      "shift+arrowup": ["height", -1],
      "shift+arrowdown": ["height", 1],
      ...this.ui.isSmall ? {} : horizontal
    };
  }
  onKeydown(event, tile) {
    const { model, onEdit } = this.props;
    const hotkey = getActiveHotkey(event);
    const gesture = this.gestures[hotkey];
    const commands = {
      enter: () => onEdit(tile),
      d: () => model.duplicate(tile),
      delete: () => model.remove(tile),
      backspace: () => model.remove(tile)
    };
    const command = gesture ? () => model.nudge(tile.key, gesture) : commands[hotkey];
    if (command && event.target === event.currentTarget) {
      event.preventDefault();
      event.stopPropagation();
      command();
    }
  }
}
