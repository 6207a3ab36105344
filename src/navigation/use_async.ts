import { onWillDestroy, toRaw, useEffect, useState } from "@odoo/owl";
import { failureMessage } from "../core/failures";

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
export function useAsync<T>(
    load: () => T | Promise<T>,
    dependencies: () => unknown[] = () => [],
): AsyncState<T> {
    let lastCall = 0;
    const state: AsyncState<T> = useState({
        loading: true,
        data: undefined,
        error: null,
        message: "",
        async refresh() {
            const call = ++lastCall;
            let outcome;
            Object.assign(state, { loading: true, error: null, message: "" });
            try {
                outcome = { data: await load() };
            } catch (error) {
                outcome = { error, message: failureMessage(error) };
            }
            if (call === lastCall) {
                Object.assign(state, outcome, { loading: false });
            }
        },
    });
    useEffect(() => void toRaw(state).refresh(), dependencies);
    onWillDestroy(() => void lastCall++);
    return state;
}
