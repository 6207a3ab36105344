// Generated from src/boards/edit/edit_model.ts by build.mjs. Do not edit.
import { markRaw } from "@odoo/owl";
import { _t } from "@web/core/l10n/translation";
import { sizeOf } from "@web_owlboard/tiles/registry";
import { afterGesture, settled, withAdded } from "@web_owlboard/boards/edit/arrange";
import { hasChanges, newKey, toDraft, withKey } from "@web_owlboard/boards/edit/draft";
import { History } from "@web_owlboard/boards/edit/history";
export class EditModel {
  base;
  history;
  /** For screen readers. */
  announcement = "";
  /** The tile that is to have the focus. Replaced to ask again. */
  focus = markRaw({});
  constructor(board) {
    this.base = markRaw(toDraft(board));
    this.history = new History(this.base);
  }
  get draft() {
    return this.history.present;
  }
  get isDirty() {
    return hasChanges(this.base, this.draft);
  }
  configure(settings) {
    this.history.push({ ...this.draft, ...settings }, "name" in settings ? "name" : void 0);
  }
  add(tile, place = { x: 0, y: 0, ...sizeOf(tile) }) {
    const added = { ...tile, ...place, id: void 0, key: newKey() };
    this.setTiles(withAdded(this.draft.tiles, added));
    this.report(added.key, _t("Added “%s”.", tile.name));
  }
  duplicate(tile) {
    const { x, y, w, h } = tile;
    this.add({ ...tile, name: _t("%s (copy)", tile.name) }, { x, y, w, h });
  }
  update(key, { name, kind, query, options }) {
    if (!withKey(this.draft.tiles, key)) {
      this.add({ name, kind, query, options });
      return;
    }
    const edited = (tile) => {
      const h = kind === tile.kind ? tile.h : Math.max(tile.h, sizeOf({ ...tile, kind, query }).h);
      return { ...tile, name, kind, query, options, h };
    };
    this.setTiles(this.draft.tiles.map((tile) => tile.key === key ? edited(tile) : tile));
    this.report(key, _t("Changed “%s”.", name));
  }
  remove({ key, name }) {
    const order = settled(this.draft.tiles);
    const index = order.findIndex((tile) => tile.key === key);
    this.setTiles(this.draft.tiles.filter((tile) => tile.key !== key));
    this.report((order[index + 1] ?? order[index - 1])?.key, _t("Removed “%s”.", name));
  }
  /** After a drag or a resize by pointer. */
  place(places) {
    this.rearrange(this.draft.tiles.map((tile) => ({ ...tile, ...places.get(tile.key) })));
  }
  nudge(key, gesture) {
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
        _t("“%(name)s”: column %(x)s, row %(y)s, %(w)s wide, %(h)s high.", place)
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
  rearrange(tiles) {
    const shown = { ...this.draft, tiles: settled(this.draft.tiles) };
    const moved = hasChanges(shown, { ...this.draft, tiles });
    if (moved) {
      this.setTiles(tiles);
    }
    return moved;
  }
  setTiles(tiles) {
    const next = { ...this.draft, tiles };
    if (hasChanges(this.draft, next)) {
      this.history.push(next);
    }
  }
  report(key, message) {
    this.focus = markRaw({ key });
    this.announcement = message;
  }
}
