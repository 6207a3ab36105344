// Generated from src/navigation/storage.ts by build.mjs. Do not edit.
export interface StoreOptions {
    /** Keeps the store in the browser under this name, for this database and user. */
    persist?: string;
}
/** A reactive object to share. Components follow it through `useState(store)`. */
export declare function createStore<T extends object>(initial: T, options?: StoreOptions): T;
/** `value`, changed in place or assigned, is kept for this database and user, in all tabs. */
export declare function useLocalStorage<T>(key: string, initial: T): {
    value: T;
};
