// Generated from src/navigation/use_async.ts by build.mjs. Do not edit.
export interface AsyncState<T> {
    loading: boolean;
    /** The last answer. It stays while the next one loads, or fails. */
    data: T | undefined;
    error: unknown;
    /** The error in words for the user. */
    message: string;
    refresh(): Promise<void>;
}
/** Calls `load` now, and again when a dependency changes. Only the last call's answer counts. */
export declare function useAsync<T>(load: () => T | Promise<T>, dependencies?: () => unknown[]): AsyncState<T>;
