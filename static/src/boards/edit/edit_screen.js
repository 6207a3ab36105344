// Generated from src/boards/edit/edit_screen.ts by build.mjs. Do not edit.
import { Component, markRaw, onWillStart, useState } from "@odoo/owl";
import { ConfirmationDialog } from "@web/core/confirmation_dialog/confirmation_dialog";
import { useHotkey } from "@web/core/hotkeys/hotkey_hook";
import { _t } from "@web/core/l10n/translation";
import { MultiRecordSelector } from "@web/core/record_selectors/multi_record_selector";
import { registry } from "@web/core/registry";
import { useOwnedDialogs, useService } from "@web/core/utils/hooks";
import { Layout } from "@web/search/layout";
import { comparisonName, COMPARISONS } from "@web_owlboard/core/comparisons";
import { failureMessage } from "@web_owlboard/core/failures";
import { EDIT_SCREEN } from "@web_owlboard/loader/edit_action";
import { lastLocation, PATH, remember } from "@web_owlboard/loader/location";
import { useLeaveGuard } from "@web_owlboard/navigation";
import { ConflictDialog } from "@web_owlboard/boards/edit/conflict_dialog";
import { differ } from "@web_owlboard/boards/edit/draft";
import { EditGrid } from "@web_owlboard/boards/edit/edit_grid";
import { EditModel } from "@web_owlboard/boards/edit/edit_model";
import { Choice } from "@web_owlboard/boards/edit/editor/choice";
import { TileEditor } from "@web_owlboard/boards/edit/editor/tile_editor";
import { LeaveDialog } from "@web_owlboard/boards/edit/leave_dialog";
import { saveBoard } from "@web_owlboard/boards/edit/saving";
export class EditScreen extends Component {
  static template = "web_owlboard.EditScreen";
  static components = { Choice, EditGrid, Layout, MultiRecordSelector };
  static props = {
    boardId: { type: Number, optional: true },
    className: { type: String, optional: true }
  };
  /** Once the draft is saved or given up, leaving asks nothing. */
  isFinished = false;
  isEditorOpen = false;
  comparisons = COMPARISONS.map((name) => [name, comparisonName(name)]);
  lastScope = {};
  setup() {
    this.orm = useService("orm");
    this.action = useService("action");
    this.addDialog = useOwnedDialogs();
    this.state = useState({ model: null, failure: null, isSaving: false });
    this.env.config.setDisplayName(this.props.boardId ? _t("Edit") : _t("New Board"));
    onWillStart(() => this.load());
    useHotkey("control+z", () => this.openModel?.undo());
    useHotkey("control+y", () => this.openModel?.redo());
    useHotkey("control+shift+z", () => this.openModel?.redo());
    useLeaveGuard(
      () => this.isUnsaved,
      () => this.mayLeave()
    );
  }
  async load() {
    try {
      const args = [this.props.boardId ?? false];
      this.editable = await this.orm.call("owlboard.board", "read_for_editing", args);
      Object.assign(this.state, { model: new EditModel(this.editable.board), failure: null });
    } catch (error) {
      this.state.failure = failureMessage(error);
    }
  }
  /** Nothing is edited during a save, or the screen would show another board than is saved. */
  get openModel() {
    return this.state.isSaving ? null : this.state.model;
  }
  get scope() {
    const { period, compare } = this.state.model?.draft ?? {};
    if (period !== this.lastScope.period || compare !== this.lastScope.compare) {
      this.lastScope = markRaw({ period, compare });
    }
    return this.lastScope;
  }
  get isUnsaved() {
    return !this.isFinished && Boolean(this.state.model?.isDirty);
  }
  share(groupIds) {
    this.state.model?.configure({ group_ids: [...groupIds].sort((a, b) => a - b) });
  }
  /** Without a tile, adds one. */
  async openEditor(tile) {
    const { model } = this.state;
    if (!model || this.isEditorOpen) {
      return;
    }
    this.isEditorOpen = true;
    const usedModels = model.draft.tiles.flatMap(({ query }) => query?.model ?? []);
    const edited = await this.ask(TileEditor, (confirm) => {
      return { tile, usedModels, confirm, scope: this.scope };
    });
    this.isEditorOpen = false;
    if (edited && tile) {
      model.update(tile.key, edited);
    } else if (edited) {
      model.add(edited);
    }
  }
  /** Resolves to what the dialog answers, or to null once it closes without an answer. */
  ask(dialog, props) {
    return new Promise((resolve) => {
      this.addDialog(dialog, props(resolve), { onClose: () => resolve(null) });
    });
  }
  async askToRecreate() {
    const answer = await this.ask(ConfirmationDialog, (reply) => ({
      title: _t("This board has been deleted"),
      body: _t("Someone deleted it while you were editing. Save yours as a new board?"),
      confirmLabel: _t("Save as a new board"),
      confirm: () => reply(true),
      cancel: () => {
      }
    }));
    return Boolean(answer);
  }
  async store() {
    const { model, isSaving } = this.state;
    if (!model || isSaving) {
      return false;
    }
    const { boardId } = this.props;
    const { base, draft } = model;
    this.state.isSaving = true;
    try {
      const id = await saveBoard(this.orm, boardId ? { id: boardId, base } : null, draft, {
        recreate: () => this.askToRecreate(),
        choose: (conflicts, mine, theirs) => this.ask(ConflictDialog, (confirm) => {
          return { conflicts, mine, theirs, confirm, scope: this.scope };
        })
      });
      if (id && (id !== lastLocation().resId || differ(base, draft, ["period", "compare"]))) {
        remember({ resId: id });
      }
      this.isFinished = id !== null;
      return this.isFinished;
    } finally {
      this.state.isSaving = this.isFinished;
    }
  }
  async save() {
    if (await this.store()) {
      this.leave();
    }
  }
  async mayLeave() {
    const answer = await this.ask(LeaveDialog, (reply) => ({ reply }));
    return answer === "save" ? this.store() : answer === "discard";
  }
  leave() {
    if (this.env.config.breadcrumbs.length > 1) {
      this.env.config.historyBack();
    } else {
      void this.action.doAction(PATH, { clearBreadcrumbs: true });
    }
  }
}
registry.category("lazy_components").add(EDIT_SCREEN, EditScreen);
