// Generated from src/boards/wall/wall_dialog.ts by build.mjs. Do not edit.
import { Component, useState } from "@odoo/owl";
import { CheckBox } from "@web/core/checkbox/checkbox";
import { CopyButton } from "@web/core/copy_button/copy_button";
import { Dialog } from "@web/core/dialog/dialog";
import { _t } from "@web/core/l10n/translation";
import { WALL_TAG } from "@web_owlboard/loader/wall_action";
import { boardActions } from "@web_owlboard/boards/actions";
import { enterFullScreen } from "@web_owlboard/boards/wall/screen_hook";
import { SECONDS, toParams, toSettings, wallAddress } from "@web_owlboard/boards/wall/settings";
export class WallDialog extends Component {
  static template = "web_owlboard.WallDialog";
  static components = { CheckBox, CopyButton, Dialog };
  static props = { boards: Array, currentId: Number, onStart: Function, close: Function };
  limits = SECONDS;
  setup() {
    this.settings = useState({ boardIds: [this.props.currentId], seconds: SECONDS.usual });
  }
  get address() {
    return wallAddress(this.settings);
  }
  /** Boards take their turns in the order in which they were ticked. */
  choose(boardId, isChosen) {
    const others = this.settings.boardIds.filter((id) => id !== boardId);
    this.settings.boardIds = isChosen ? [...others, boardId] : others;
  }
  setSeconds(input) {
    this.settings.seconds = toSettings({ seconds: input.value }).seconds;
    input.value = String(this.settings.seconds);
  }
  start() {
    enterFullScreen();
    this.props.onStart(this.settings);
    this.props.close();
  }
}
boardActions.add(
  "wall",
  {
    label: _t("Wall mode"),
    icon: "fa-television",
    isAvailable: ({ model }) => Boolean(model.board?.tiles.length),
    run: ({ model, services }) => services.dialog.add(WallDialog, {
      boards: model.boards,
      currentId: model.board?.id,
      onStart: (settings) => services.action.doAction({
        type: "ir.actions.client",
        tag: WALL_TAG,
        params: toParams(settings)
      })
    })
  },
  { sequence: 20 }
);
