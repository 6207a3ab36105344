import { markRaw } from "@odoo/owl";

/** Undo and redo over values that are replaced, never changed. */
export class History<T extends object> {
    private steps: T[];
    private index = 0;
    private lastRun: string | undefined;

    constructor(first: T) {
        this.steps = [markRaw(first)];
    }

    get present(): T {
        return this.steps[this.index] as T;
    }

    get canUndo(): boolean {
        return this.index > 0;
    }

    get canRedo(): boolean {
        return this.index < this.steps.length - 1;
    }

    /** Consecutive edits of one `run`, such as the letters of a name, are undone together. */
    push(value: T, run?: string) {
        if (!run || run !== this.lastRun) {
            this.index++;
        }
        this.steps = [...this.steps.slice(0, this.index), markRaw(value)];
        this.lastRun = run;
    }

    /** Whether there was a step to go to. */
    go(offset: -1 | 1): boolean {
        const possible = offset < 0 ? this.canUndo : this.canRedo;
        if (possible) {
            this.index += offset;
            this.lastRun = undefined;
        }
        return possible;
    }
}
