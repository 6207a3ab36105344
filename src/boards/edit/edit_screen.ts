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
import type { Scope, Tile } from "@web_owlboard/tiles/registry";
import { ConflictDialog } from "./conflict_dialog";
import { differ } from "./draft";
import type { DraftTile } from "./draft";
import { EditGrid } from "./edit_grid";
import { EditModel } from "./edit_model";
import type { Editable } from "./edit_model";
import { Choice } from "./editor/choice";
import { TileEditor } from "./editor/tile_editor";
import { LeaveDialog } from "./leave_dialog";
import type { Side } from "./merge";
import { saveBoard } from "./saving";

interface Env {
    config: { breadcrumbs: unknown[]; historyBack(): void; setDisplayName(name: string): void };
}

/** What `useOwnedDialogs` gives, which Odoo types as the whole service. */
type AddDialog = (dialog: object, props: object, options?: { onClose(): void }) => void;

interface State {
    model: EditModel | null;
    failure: string | null;
    isSaving: boolean;
}

export class EditScreen extends Component<{ boardId?: number; className?: string }, Env> {
    static template = "web_owlboard.EditScreen";
    static components = { Choice, EditGrid, Layout, MultiRecordSelector };
    static props = {
        boardId: { type: Number, optional: true },
        className: { type: String, optional: true },
    };

    declare state: State;
    declare editable: Editable;
    declare orm: ReturnType<typeof useService<"orm">>;
    declare action: ReturnType<typeof useService<"action">>;
    declare addDialog: AddDialog;
    /** Once the draft is saved or given up, leaving asks nothing. */
    private isFinished = false;
    private isEditorOpen = false;
    readonly comparisons = COMPARISONS.map((name) => [name, comparisonName(name)]);
    private lastScope: Scope = {};

    setup() {
        this.orm = useService("orm");
        this.action = useService("action");
        this.addDialog = useOwnedDialogs() as unknown as AddDialog;
        this.state = useState<State>({ model: null, failure: null, isSaving: false });
        this.env.config.setDisplayName(this.props.boardId ? _t("Edit") : _t("New Board"));
        onWillStart(() => this.load());
        useHotkey("control+z", () => this.openModel?.undo());
        useHotkey("control+y", () => this.openModel?.redo());
        useHotkey("control+shift+z", () => this.openModel?.redo());
        useLeaveGuard(
            () => this.isUnsaved,
            () => this.mayLeave(),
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
    get openModel(): EditModel | null {
        return this.state.isSaving ? null : this.state.model;
    }

    get scope(): Scope {
        const { period, compare } = this.state.model?.draft ?? {};
        if (period !== this.lastScope.period || compare !== this.lastScope.compare) {
            this.lastScope = markRaw({ period, compare });
        }
        return this.lastScope;
    }

    get isUnsaved(): boolean {
        return !this.isFinished && Boolean(this.state.model?.isDirty);
    }

    share(groupIds: number[]) {
        this.state.model?.configure({ group_ids: [...groupIds].sort((a, b) => a - b) });
    }

    /** Without a tile, adds one. */
    async openEditor(tile?: DraftTile) {
        const { model } = this.state;
        // The dialog loads before it shows, which leaves time for a second click.
        if (!model || this.isEditorOpen) {
            return;
        }
        this.isEditorOpen = true;
        const usedModels = model.draft.tiles.flatMap(({ query }) => query?.model ?? []);
        const edited = await this.ask<Tile>(TileEditor, (confirm) => {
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
    private ask<T>(dialog: object, props: (answer: (value: T) => void) => object) {
        return new Promise<T | null>((resolve) => {
            this.addDialog(dialog, props(resolve), { onClose: () => resolve(null) });
        });
    }

    private async askToRecreate(): Promise<boolean> {
        const answer = await this.ask<boolean>(ConfirmationDialog, (reply) => ({
            title: _t("This board has been deleted"),
            body: _t("Someone deleted it while you were editing. Save yours as a new board?"),
            confirmLabel: _t("Save as a new board"),
            confirm: () => reply(true),
            cancel: () => {},
        }));
        return Boolean(answer);
    }

    private async store(): Promise<boolean> {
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
                choose: (conflicts, mine, theirs) =>
                    this.ask<Record<string, Side>>(ConflictDialog, (confirm) => {
                        return { conflicts, mine, theirs, confirm, scope: this.scope };
                    }),
            });
            if (id && (id !== lastLocation().resId || differ(base, draft, ["period", "compare"]))) {
                remember({ resId: id });
            }
            this.isFinished = id !== null;
            return this.isFinished;
        } finally {
            // It stays on once saved, or a second click could create the board twice.
            this.state.isSaving = this.isFinished;
        }
    }

    async save() {
        if (await this.store()) {
            this.leave();
        }
    }

    private async mayLeave(): Promise<boolean> {
        const answer = await this.ask<"save" | "discard">(LeaveDialog, (reply) => ({ reply }));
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

registry.category("lazy_components").add(EDIT_SCREEN, EditScreen as typeof Component);
