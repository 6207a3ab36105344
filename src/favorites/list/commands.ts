import type { Env } from "../app_history";
import type { FavoriteStore } from "../favorite_store";
import { CATEGORY } from "../palette";
import { hrefOf, openHere } from "./opening";

/** The palette lists every command before anything is typed. */
const SHOWN_UNASKED = 5;
/** It asks at each key, and waits for the answer. */
const FRESH_MS = 15_000;

const loads = new WeakMap<FavoriteStore, { at: number; revision: number; done: Promise<void> }>();

function loadIfOld(favorites: FavoriteStore): Promise<void> {
    const { revision } = favorites;
    let last = loads.get(favorites);
    if (last?.revision !== revision || Date.now() - last.at > FRESH_MS) {
        last = { at: Date.now(), revision, done: favorites.load() };
        loads.set(favorites, last);
    }
    return last.done;
}

export async function commands(env: Env, searchValue: string) {
    const favorites = env.services.owlboard_favorites;
    await loadIfOld(favorites);
    return (favorites.list ?? [])
        .filter((favorite) => favorites.has(favorite))
        .slice(0, searchValue ? undefined : SHOWN_UNASKED)
        .map((favorite) => ({
            name: [favorite.name, favorite.kind, favorite.detail].filter(Boolean).join(" · "),
            category: CATEGORY,
            href: hrefOf(favorite),
            action: () => void openHere(env, favorite),
        }));
}
