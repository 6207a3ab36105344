// Generated from src/favorites/list/favorite_list.ts by build.mjs. Do not edit.
import { Component, onMounted, status, useEffect, useRef, useState } from "@odoo/owl";
import { browser } from "@web/core/browser/browser";
import { _t } from "@web/core/l10n/translation";
import { normalize } from "@web/core/l10n/utils";
import { registry } from "@web/core/registry";
import { useAutofocus, useService } from "@web/core/utils/hooks";
import { useSortable } from "@web/core/utils/sortable_owl";
import { Link } from "@web_owlboard/navigation";
import { keyOf } from "@web_owlboard/favorites/favorite_store";
import { commands } from "@web_owlboard/favorites/list/commands";
import { hrefOf, openHere, openInDialog } from "@web_owlboard/favorites/list/opening";
const MOST_ROWS = 200;
export class FavoriteList extends Component {
  static template = "web_owlboard.FavoriteList";
  static components = { Link };
  static props = { close: Function };
  /** For the command palette, which gets this bundle through this class. */
  static commands = commands;
  keyOf = keyOf;
  hrefOf = hrefOf;
  toFocus = "";
  loading;
  setup() {
    this.favorites = useState(useService("owlboard_favorites"));
    this.state = useState({ search: "", removed: [] });
    this.root = useRef("root");
    useAutofocus();
    onMounted(() => {
      const menu = this.root.el?.closest("[role=menu]");
      menu?.setAttribute("role", "dialog");
      menu?.setAttribute("aria-label", _t("Favorites"));
    });
    useEffect(
      () => void (this.loading = this.favorites.load()),
      () => [this.favorites.revision]
    );
    useEffect(() => {
      const target = this.toFocus && this.root.el?.querySelector(this.toFocus);
      this.toFocus = "";
      queueMicrotask(() => target && target.focus());
    });
    useSortable({
      ref: this.root,
      elements: ".o_owlboard_favorite",
      groups: ".o_owlboard_favorite_group",
      handle: ".o_owlboard_favorite_handle",
      onDrop: ({ element, previous, next }) => {
        const neighbour = previous?.dataset.key ?? next?.dataset.key;
        void this.move(element?.dataset.key, neighbour, Boolean(previous?.dataset.key));
      }
    });
  }
  get all() {
    return (this.favorites.list ?? []).filter((favorite) => this.favorites.has(favorite));
  }
  get matching() {
    const words = normalize(this.state.search).split(" ");
    return this.all.filter((favorite) => {
      const { name, kind, detail, model_label } = favorite;
      const text = normalize(
        [name, kind, detail, model_label, this.appOf(favorite)?.name].join(" ")
      );
      return words.every((word) => text.includes(word));
    });
  }
  get isCut() {
    return this.matching.length > MOST_ROWS;
  }
  appOf({ app_id }) {
    return app_id ? this.env.services.menu.getMenu(app_id) : void 0;
  }
  /** By name, so that no reordering makes the groups jump. */
  get groups() {
    const groups = /* @__PURE__ */ new Map();
    for (const favorite of this.matching.slice(0, MOST_ROWS)) {
      const { name = favorite.model_label, webIconData: icon } = this.appOf(favorite) ?? {};
      const group = groups.get(name) ?? { name, icon, favorites: [] };
      group.favorites.push(favorite);
      groups.set(name, group);
    }
    return [...groups.values()].sort((a, b) => a.name.localeCompare(b.name));
  }
  open(favorite, event) {
    event.preventDefault();
    this.props.close();
    void openHere(this.env, favorite);
  }
  openInDialog(favorite) {
    this.props.close();
    void openInDialog(this.env, favorite);
  }
  async onSearchKeydown(event) {
    if (event.key !== "Enter" || event.isComposing) {
      return;
    }
    event.preventDefault();
    event.stopPropagation();
    if (!this.favorites.list) {
      await this.loading;
    }
    const first = this.groups[0]?.favorites[0];
    if (!first || status(this) === "destroyed") {
      return;
    }
    if (event.ctrlKey || event.metaKey) {
      browser.open(hrefOf(first), "_blank");
    } else if (event.shiftKey) {
      this.openInDialog(first);
    } else {
      this.open(first, event);
    }
  }
  async remove(favorite) {
    this.state.removed.push({ favorite, order: this.all });
    this.toFocus = ".o_owlboard_undo";
    await this.favorites.set(favorite, false);
  }
  async undo({ favorite, order }) {
    this.state.removed.pop();
    this.focus(keyOf(favorite));
    const { app_id, action_id, view_id, context } = favorite;
    const place = { app_id, action_id, view_id, context };
    await Promise.all([
      this.favorites.set(favorite, true, place),
      this.favorites.reorder(order)
    ]);
  }
  focus(key) {
    this.toFocus = '[data-key="'.concat(key, '"] a');
  }
  async move(key, neighbourKey, isAfter = false) {
    const moved = this.all.filter((item) => keyOf(item) === key);
    const order = this.all.filter((item) => keyOf(item) !== key);
    const place = order.findIndex((item) => keyOf(item) === neighbourKey);
    if (key && place >= 0) {
      order.splice(place + Number(isAfter), 0, ...moved);
      this.focus(key);
      await this.favorites.reorder(order);
    }
  }
  /** The menu itself takes the plain arrows, Enter and Tab. */
  onKeydown(favorite, siblings, event) {
    const step = (by) => () => {
      const neighbour = siblings[siblings.findIndex((it) => keyOf(it) === keyOf(favorite)) + by];
      return this.move(keyOf(favorite), neighbour && keyOf(neighbour), by > 0);
    };
    const commands2 = event.shiftKey ? { ArrowUp: step(-1), ArrowDown: step(1), Enter: () => this.openInDialog(favorite) } : { Delete: () => this.remove(favorite) };
    const command = commands2[event.key];
    if (command) {
      event.preventDefault();
      event.stopPropagation();
      command();
    }
  }
}
registry.category("lazy_components").add("web_owlboard.FavoriteList", FavoriteList);
