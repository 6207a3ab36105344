import { Component, onMounted, status, useEffect, useRef, useState } from "@odoo/owl";
import { browser } from "@web/core/browser/browser";
import { _t } from "@web/core/l10n/translation";
import { normalize } from "@web/core/l10n/utils";
import { registry } from "@web/core/registry";
import { useAutofocus, useService } from "@web/core/utils/hooks";
import { useSortable } from "@web/core/utils/sortable_owl";
import { Link } from "@web_owlboard/navigation";
import type { Env } from "../app_history";
import { keyOf } from "../favorite_store";
import type { Favorite, FavoriteStore } from "../favorite_store";
import { commands } from "./commands";
import { hrefOf, openHere, openInDialog } from "./opening";

const MOST_ROWS = 200;

interface App {
    name: string;
    webIconData?: string;
}

interface Removal {
    favorite: Favorite;
    /** From before, for undoing. */
    order: Favorite[];
}

/** The content of the systray's menu. */
export class FavoriteList extends Component<{ close: () => void }, Env> {
    static template = "web_owlboard.FavoriteList";
    static components = { Link };
    static props = { close: Function };
    /** For the command palette, which gets this bundle through this class. */
    static commands = commands;

    declare favorites: FavoriteStore;
    declare state: { search: string; removed: Removal[] };
    declare root: { el: HTMLElement | null };
    readonly keyOf = keyOf;
    readonly hrefOf = hrefOf;
    private toFocus = "";
    private loading?: Promise<void>;

    setup() {
        this.favorites = useState(useService("owlboard_favorites"));
        this.state = useState({ search: "", removed: [] });
        this.root = useRef("root");
        useAutofocus();
        onMounted(() => {
            // To a screen reader, a menu cannot hold a search field.
            const menu = this.root.el?.closest("[role=menu]");
            menu?.setAttribute("role", "dialog");
            menu?.setAttribute("aria-label", _t("Favorites"));
        });
        useEffect(
            () => void (this.loading = this.favorites.load()),
            () => [this.favorites.revision],
        );
        useEffect(() => {
            const target = this.toFocus && this.root.el?.querySelector<HTMLElement>(this.toFocus);
            this.toFocus = "";
            // Once the menu has noticed the new items, or Enter would go to the one focused before.
            queueMicrotask(() => target && target.focus());
        });
        useSortable({
            ref: this.root,
            elements: ".o_owlboard_favorite",
            groups: ".o_owlboard_favorite_group",
            handle: ".o_owlboard_favorite_handle",
            onDrop: ({ element, previous, next }: Record<string, HTMLElement | null>) => {
                const neighbour = previous?.dataset.key ?? next?.dataset.key;
                void this.move(element?.dataset.key, neighbour, Boolean(previous?.dataset.key));
            },
        } as never);
    }

    get all(): Favorite[] {
        return (this.favorites.list ?? []).filter((favorite) => this.favorites.has(favorite));
    }

    get matching(): Favorite[] {
        const words = normalize(this.state.search).split(" ");
        return this.all.filter((favorite) => {
            const { name, kind, detail, model_label } = favorite;
            const text = normalize(
                [name, kind, detail, model_label, this.appOf(favorite)?.name].join(" "),
            );
            return words.every((word) => text.includes(word));
        });
    }

    get isCut(): boolean {
        return this.matching.length > MOST_ROWS;
    }

    private appOf({ app_id }: Favorite): App | undefined {
        return app_id ? (this.env.services.menu.getMenu(app_id) as App | undefined) : undefined;
    }

    /** By name, so that no reordering makes the groups jump. */
    get groups() {
        const groups = new Map<string, { name: string; icon?: string; favorites: Favorite[] }>();
        for (const favorite of this.matching.slice(0, MOST_ROWS)) {
            const { name = favorite.model_label, webIconData: icon } = this.appOf(favorite) ?? {};
            const group = groups.get(name) ?? { name, icon, favorites: [] };
            group.favorites.push(favorite);
            groups.set(name, group);
        }
        return [...groups.values()].sort((a, b) => a.name.localeCompare(b.name));
    }

    open(favorite: Favorite, event: Event) {
        event.preventDefault();
        this.props.close();
        void openHere(this.env, favorite);
    }

    openInDialog(favorite: Favorite) {
        this.props.close();
        void openInDialog(this.env, favorite);
    }

    async onSearchKeydown(event: KeyboardEvent) {
        if (event.key !== "Enter" || event.isComposing) {
            return;
        }
        event.preventDefault();
        event.stopPropagation();
        if (!this.favorites.list) {
            await this.loading; // a quick typist is ahead of the list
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

    async remove(favorite: Favorite) {
        this.state.removed.push({ favorite, order: this.all });
        this.toFocus = ".o_owlboard_undo";
        await this.favorites.set(favorite, false);
    }

    async undo({ favorite, order }: Removal) {
        this.state.removed.pop();
        this.focus(keyOf(favorite));
        const { app_id, action_id, view_id, context } = favorite;
        const place = { app_id, action_id, view_id, context };
        await Promise.all([
            this.favorites.set(favorite, true, place),
            this.favorites.reorder(order),
        ]);
    }

    private focus(key: string) {
        this.toFocus = `[data-key="${key}"] a`;
    }

    private async move(key?: string, neighbourKey?: string, isAfter = false) {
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
    onKeydown(favorite: Favorite, siblings: Favorite[], event: KeyboardEvent) {
        const step = (by: number) => () => {
            const neighbour =
                siblings[siblings.findIndex((it) => keyOf(it) === keyOf(favorite)) + by];
            return this.move(keyOf(favorite), neighbour && keyOf(neighbour), by > 0);
        };
        const commands: Record<string, () => unknown> = event.shiftKey
            ? { ArrowUp: step(-1), ArrowDown: step(1), Enter: () => this.openInDialog(favorite) }
            : { Delete: () => this.remove(favorite) };
        const command = commands[event.key];
        if (command) {
            event.preventDefault();
            event.stopPropagation();
            command();
        }
    }
}

registry
    .category("lazy_components")
    .add("web_owlboard.FavoriteList", FavoriteList as typeof Component);
