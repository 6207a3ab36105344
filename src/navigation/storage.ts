import { reactive, toRaw, useState } from "@odoo/owl";
import { browser } from "@web/core/browser/browser";
import { user } from "@web/core/user";
import { session } from "@web/session";

export interface StoreOptions {
    /** Keeps the store in the browser under this name, for this database and user. */
    persist?: string;
}

const kindOf = (value: unknown) => (Array.isArray(value) ? "array" : typeof value);

/** What is stored, where it is of the same kind as the initial value. */
function readOver(initial: object, key: string): object {
    const state = structuredClone(initial) as Record<string, unknown>;
    try {
        const stored = Object.entries(JSON.parse(browser.localStorage.getItem(key) ?? "{}"));
        for (const [name, value] of stored) {
            const usual = state[name] ?? null;
            if (usual === null || (value !== null && kindOf(value) === kindOf(usual))) {
                Object.assign(state, name !== "__proto__" && { [name]: value });
            }
        }
    } catch {
        // Corrupt or blocked storage is as good as none.
    }
    return state;
}

function persist<T extends object>(initial: T, name: string): T {
    const key = `owlboard.${(session as { db?: string }).db}.${user.userId}.${name}`;
    const state = reactive(readOver(initial, key) as T);
    // Reading every part subscribes to every part. One change of many parts is written once.
    const watched = reactive(toRaw(state), () => queueMicrotask(write));
    let known = JSON.stringify(watched);

    function write() {
        const text = JSON.stringify(watched);
        try {
            if (text !== known) {
                known = text;
                browser.localStorage.setItem(key, text);
            }
        } catch (error) {
            console.warn(`"${name}" cannot be stored, and lasts until the page closes.`, error);
        }
    }

    browser.addEventListener("storage", (event: StorageEvent) => {
        if (event.key === key || event.key === null) {
            const next = readOver(initial, key);
            Object.keys(state).forEach(
                (part) => part in next || Reflect.deleteProperty(state, part),
            );
            known = JSON.stringify(Object.assign(state, next));
        }
    });
    return state;
}

/** A reactive object to share. Components follow it through `useState(store)`. */
export function createStore<T extends object>(initial: T, options: StoreOptions = {}): T {
    return options.persist ? persist(initial, options.persist) : reactive(initial);
}

const values = new Map<string, { value: unknown }>();

/** `value`, changed in place or assigned, is kept for this database and user, in all tabs. */
export function useLocalStorage<T>(key: string, initial: T): { value: T } {
    const name = `value.${key}`;
    const store = values.get(name) ?? persist({ value: initial as unknown }, name);
    values.set(name, store);
    return useState(store) as { value: T };
}
