import { browser } from "@web/core/browser/browser";

/** Long enough for a burst to arrive. Further changes do not extend it. */
const GATHER_MS = 400;
const SHORTEST_REST_MS = 1000;
const LONGEST_REST_MS = 30_000;
/** Past the engine's own limit for a call: only a dead connection takes this long. */
const PATIENCE_MS = 120_000;

interface Work {
    isDue(): boolean;
    /** Resolves to whether all went well, and no later than `deadline` does. */
    run(deadline: Promise<void>): Promise<boolean>;
}

/** Runs work one round at a time, and rests longer after a slow round or a failed one. */
export class Rounds {
    private readonly work: Work;
    private timer?: number;
    private running?: object;
    private restUntil = 0;
    private failures = 0;

    constructor(work: Work) {
        this.work = work;
    }

    request() {
        if (this.timer === undefined && this.work.isDue()) {
            const rest = Math.min(this.restUntil - Date.now(), LONGEST_REST_MS);
            this.timer = browser.setTimeout(() => void this.run(), Math.max(GATHER_MS, rest));
        }
    }

    restFor(milliseconds: number) {
        this.restUntil = Math.max(this.restUntil, Date.now() + milliseconds);
    }

    /** For when the cause of the failures has gone. */
    hurry() {
        this.stop();
        this.request();
    }

    stop() {
        browser.clearTimeout(this.timer);
        this.timer = this.running = undefined;
        this.restUntil = this.failures = 0;
    }

    private async run() {
        this.timer = undefined;
        if (!this.work.isDue()) {
            return;
        }
        const round = (this.running = {});
        const start = Date.now();
        const deadline = new Promise<void>((resolve) => {
            this.timer = browser.setTimeout(resolve, PATIENCE_MS);
        });
        const succeeded = await this.work.run(deadline).catch(() => false);
        if (round === this.running) {
            browser.clearTimeout(this.timer);
            this.timer = undefined;
            this.failures = succeeded ? 0 : this.failures + 1;
            this.restFor(Math.max(Date.now() - start, SHORTEST_REST_MS * 2 ** this.failures));
            this.request();
        }
    }
}
