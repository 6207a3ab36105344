// Generated from src/boards/edit/history.ts by build.mjs. Do not edit.
import { markRaw } from "@odoo/owl";
export class History {
  steps;
  index = 0;
  lastRun;
  constructor(first) {
    this.steps = [markRaw(first)];
  }
  get present() {
    return this.steps[this.index];
  }
  get canUndo() {
    return this.index > 0;
  }
  get canRedo() {
    return this.index < this.steps.length - 1;
  }
  /** Consecutive edits of one `run`, such as the letters of a name, are undone together. */
  push(value, run) {
    if (!run || run !== this.lastRun) {
      this.index++;
    }
    this.steps = [...this.steps.slice(0, this.index), markRaw(value)];
    this.lastRun = run;
  }
  /** Whether there was a step to go to. */
  go(offset) {
    const possible = offset < 0 ? this.canUndo : this.canRedo;
    if (possible) {
      this.index += offset;
      this.lastRun = void 0;
    }
    return possible;
  }
}
