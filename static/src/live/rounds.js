// Generated from src/live/rounds.ts by build.mjs. Do not edit.
import { browser } from "@web/core/browser/browser";
const GATHER_MS = 400;
const SHORTEST_REST_MS = 1e3;
const LONGEST_REST_MS = 3e4;
const PATIENCE_MS = 12e4;
export class Rounds {
  work;
  timer;
  running;
  restUntil = 0;
  failures = 0;
  constructor(work) {
    this.work = work;
  }
  request() {
    if (this.timer === void 0 && this.work.isDue()) {
      const rest = Math.min(this.restUntil - Date.now(), LONGEST_REST_MS);
      this.timer = browser.setTimeout(() => void this.run(), Math.max(GATHER_MS, rest));
    }
  }
  restFor(milliseconds) {
    this.restUntil = Math.max(this.restUntil, Date.now() + milliseconds);
  }
  /** For when the cause of the failures has gone. */
  hurry() {
    this.stop();
    this.request();
  }
  stop() {
    browser.clearTimeout(this.timer);
    this.timer = this.running = void 0;
    this.restUntil = this.failures = 0;
  }
  async run() {
    this.timer = void 0;
    if (!this.work.isDue()) {
      return;
    }
    const round = this.running = {};
    const start = Date.now();
    const deadline = new Promise((resolve) => {
      this.timer = browser.setTimeout(resolve, PATIENCE_MS);
    });
    const succeeded = await this.work.run(deadline).catch(() => false);
    if (round === this.running) {
      browser.clearTimeout(this.timer);
      this.timer = void 0;
      this.failures = succeeded ? 0 : this.failures + 1;
      this.restFor(Math.max(Date.now() - start, SHORTEST_REST_MS * 2 ** this.failures));
      this.request();
    }
  }
}
