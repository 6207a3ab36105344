import { markRaw } from "@odoo/owl";
import { _t } from "@web/core/l10n/translation";
import { sizeOf } from "@web_owlboard/tiles/registry";
import type { Tile } from "@web_owlboard/tiles/registry";
import type { Position } from "../types";
import { afterGesture, settled, withAdded } from "./arrange";
import type { Gesture } from "./arrange";
import { hasChanges, newKey, toDraft, withKey } from "./draft";
import type { Draft, DraftTile, Settings, StoredBoard } from "./draft";
import { History } from "./history";

/** The answer of `owlboard.board.read_for_editing`. */
export interface Editable {
    board: StoredBoard;
    periods: [value: string, label: string][];
    can_share: boolean;
}

/** Every edit that can be made to a board, until it is saved. */
export class EditModel {
    readonly base: Draft;
    readonly history: History<Draft>;
    /** For screen readers. */
    announcement = "";
    /** The tile that is to have the focus. Replaced to ask again. */
    focus: { key?: string } = markRaw({});

    constructor(board: StoredBoard) {
        this.base = markRaw(toDraft(board));
        this.history = new History(this.base);
    }

    get draft(): Draft {
        return this.history.present;
    }

    get isDirty(): boolean {
        return hasChanges(this.base, this.draft);
    }

    configure(settings: Partial<Settings>) {
        this.history.push({ ...this.draft, ...settings }, "name" in settings ? "name" : undefined);
    }

    add(tile: Tile, place: Position = { x: 0, y: 0, ...sizeOf(tile) }) {
        const added = { ...tile, ...place, id: undefined, key: newKey() };
        this.setTiles(withAdded(this.draft.tiles, added));
        this.report(added.key, _t("Added “%s”.", tile.name));
    }

    duplicate(tile: DraftTile) {
        const { x, y, w, h } = tile;
        this.add({ ...tile, name: _t("%s (copy)", tile.name) }, { x, y, w, h });
    }

    update(key: string, { name, kind, query, options }: Tile) {
        if (!withKey(this.draft.tiles, key)) {
            // It was removed or undone in the time that its editor took to open.
            this.add({ name, kind, query, options });
            return;
        }
        const edited = (tile: DraftTile) => {
            // A chart cannot be drawn in the room of a figure.
            const h =
                kind === tile.kind ? tile.h : Math.max(tile.h, sizeOf({ ...tile, kind, query }).h);
            return { ...tile, name, kind, query, options, h };
        };
        this.setTiles(this.draft.tiles.map((tile) => (tile.key === key ? edited(tile) : tile)));
        this.report(key, _t("Changed “%s”.", name));
    }

    remove({ key, name }: DraftTile) {
        const order = settled(this.draft.tiles);
        const index = order.findIndex((tile) => tile.key === key);
        this.setTiles(this.draft.tiles.filter((tile) => tile.key !== key));
        this.report((order[index + 1] ?? order[index - 1])?.key, _t("Removed “%s”.", name));
    }

    /** After a drag or a resize by pointer. */
    place(places: Map<string, Position>) {
        this.rearrange(this.draft.tiles.map((tile) => ({ ...tile, ...places.get(tile.key) })));
    }

    nudge(key: string, gesture: Gesture) {
        const tiles = afterGesture(this.draft.tiles, key, gesture);
        const tile = withKey(tiles, key);
        if (!tile || !this.rearrange(tiles)) {
            this.report(key, _t("The tile cannot go any further."));
        } else if (gesture[0] === "order") {
            const place = { name: tile.name, rank: tiles.indexOf(tile) + 1, count: tiles.length };
            this.report(key, _t("“%(name)s” is tile %(rank)s of %(count)s.", place));
        } else {
            const place = { name: tile.name, x: tile.x + 1, y: tile.y + 1, w: tile.w, h: tile.h };
            this.report(
                key,
                _t("“%(name)s”: column %(x)s, row %(y)s, %(w)s wide, %(h)s high.", place),
            );
        }
    }

    undo() {
        this.announcement = this.history.go(-1) ? _t("Undone.") : _t("Nothing to undo.");
    }

    redo() {
        this.announcement = this.history.go(1) ? _t("Redone.") : _t("Nothing to redo.");
    }

    /** Closing the gaps of stored places changes nothing that anyone sees, so it is no edit. */
    private rearrange(tiles: DraftTile[]): boolean {
        const shown = { ...this.draft, tiles: settled(this.draft.tiles) };
        const moved = hasChanges(shown, { ...this.draft, tiles });
        if (moved) {
            this.setTiles(tiles);
        }
        return moved;
    }

    private setTiles(tiles: DraftTile[]) {
        const next = { ...this.draft, tiles };
        if (hasChanges(this.draft, next)) {
            this.history.push(next);
        }
    }

    private report(key: string | undefined, message: string) {
        this.focus = markRaw({ key });
        this.announcement = message;
    }
}
