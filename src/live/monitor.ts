import { reactive } from "@odoo/owl";
import { browser } from "@web/core/browser/browser";
import { ConnectionLostError } from "@web/core/network/rpc";
import type { ServiceFactories } from "services";
import { failureMessage } from "@web_owlboard/core/failures";
import { ChangeFeed } from "./change_feed";
import { Rounds } from "./rounds";
import { millisecondsToMidnight, viewerDay } from "./viewer_day";

const POLL_MS = 60_000;
/** For what sends no signal: raw SQL, new rights, filters relative to now. */
const OLDEST_MS = 10 * POLL_MS;
/** The server's clock may be a little behind. */
const PAST_MIDNIGHT_MS = 3000;

/** Something on screen that shows data of some models. */
export interface Watch {
    /** Null until it has something to keep current. */
    models: string[] | null;
    /** The server does not signal all of them. */
    isPolled: boolean;
    /** When its data was fetched. */
    fetched: { at: number; day: string } | null;
    /** Without `isRetried`, it waits for the user, the next poll or a new connection. */
    failure: { error: unknown; isRetried: boolean } | null;
    /** The models heard of since it last asked the server. */
    heard: Set<string>;
    isStale: boolean;
    isShown(): boolean;
    refresh(): Promise<unknown>;
}

export interface LiveState {
    mode: "idle" | "live" | "polling" | "offline" | "failing";
    /** While offline or failing: why, and when the oldest figure shown was fetched. */
    reason: string | null;
    since: number | null;
}

type Bus = ServiceFactories["bus_service"];

/** Decides when what is on screen fetches again. It holds no timer or listener while unused. */
export class LiveMonitor {
    private static readonly monitors = new WeakMap<Bus, LiveMonitor>();

    static of({ bus_service: bus }: ServiceFactories): LiveMonitor {
        const monitor = this.monitors.get(bus) ?? new LiveMonitor(bus);
        this.monitors.set(bus, monitor);
        return monitor;
    }

    readonly state = reactive<LiveState>({ mode: "idle", reason: null, since: null });

    private readonly bus: Bus;
    private readonly watches = new Set<Watch>();
    private readonly rounds = new Rounds({
        isDue: () => this.due.length > 0,
        run: (deadline) => this.refreshDue(deadline),
    });
    private feed?: ChangeFeed;
    private clock?: number;
    private isPolling = false;

    constructor(bus: Bus) {
        this.bus = bus;
    }

    add(watch: Watch) {
        if (!this.feed) {
            this.feed = new ChangeFeed(this.bus, {
                onChange: (model) => this.onChange(model),
                onConnection: (isConnected) => this.onConnection(isConnected),
            });
            this.isPolling = this.feed.isDown;
            document.addEventListener("visibilitychange", this.onVisibility);
            browser.addEventListener("online", this.catchUp);
            browser.addEventListener("offline", this.catchUp);
        }
        this.watches.add(watch);
    }

    remove(watch: Watch) {
        this.watches.delete(watch);
        this.review();
        if (!this.watches.size) {
            this.feed?.close();
            this.feed = undefined;
            this.rounds.stop();
            document.removeEventListener("visibilitychange", this.onVisibility);
            browser.removeEventListener("online", this.catchUp);
            browser.removeEventListener("offline", this.catchUp);
        }
    }

    /** To call after a watch has changed, or come into view. */
    review() {
        const { active } = this;
        this.feed?.listenTo(new Set(active.flatMap(({ models }) => models ?? [])));
        if (active.some(({ models, failure }) => models || failure?.isRetried)) {
            this.clock ??= this.nextTick();
        } else {
            browser.clearTimeout(this.clock);
            this.clock = undefined;
        }
        Object.assign(this.state, this.describe(active.filter((watch) => watch.isShown())));
        this.rounds.request();
    }

    restFor(milliseconds: number) {
        this.rounds.restFor(milliseconds);
    }

    private get active(): Watch[] {
        return [...this.watches].filter(({ models, failure }) => models || failure);
    }

    private get due(): Watch[] {
        const isDue = ({ isStale, failure, models, heard }: Watch) =>
            isStale || failure?.isRetried || models?.some((model) => heard.has(model));
        return document.visibilityState === "hidden"
            ? []
            : this.active.filter((watch) => isDue(watch) && watch.isShown());
    }

    private async refreshDue(deadline: Promise<void>): Promise<boolean> {
        const { due } = this;
        const refresh = async (watch: Watch) => {
            if (
                await Promise.race([watch.refresh().then(() => false), deadline.then(() => true)])
            ) {
                watch.failure = { error: new ConnectionLostError(""), isRetried: true };
                this.review();
            }
        };
        await Promise.all(due.map(refresh));
        return !due.some(({ failure }) => failure);
    }

    private describe(shown: Watch[]): LiveState {
        const failure = shown.find((watch) => watch.failure)?.failure;
        if (!failure) {
            const isPolled = this.isPolling || shown.some((watch) => watch.isPolled);
            const mode = isPolled ? "polling" : "live";
            return { mode: shown.length ? mode : "idle", reason: null, since: null };
        }
        const times = shown.flatMap((watch) => (watch.failure && watch.fetched?.at) ?? []);
        return {
            mode: failure.error instanceof ConnectionLostError ? "offline" : "failing",
            reason: failureMessage(failure.error),
            since: times.length ? Math.min(...times) : null,
        };
    }

    onChange(model: string) {
        this.watches.forEach(({ heard }) => heard.add(model));
        this.rounds.request();
    }

    /** Signals may have been missed; or the server may be gone, which only a request can tell. */
    private onConnection(isConnected: boolean) {
        if (this.isPolling === isConnected) {
            this.isPolling = !isConnected;
            this.catchUp();
        }
    }

    private readonly catchUp = () => {
        this.active.forEach((watch) => (watch.isStale = true));
        this.rounds.hurry();
        this.review();
    };

    /** Timers may have slept with the tab, or with the machine. */
    private readonly onVisibility = () => this.expire(POLL_MS);

    private nextTick(): number {
        const delay = Math.min(POLL_MS, millisecondsToMidnight() + PAST_MIDNIGHT_MS);
        return browser.setTimeout(() => {
            this.clock = undefined;
            this.isPolling = !this.feed?.isConnected;
            this.expire(0);
        }, delay);
    }

    private expire(oldestWhilePolling: number) {
        const today = viewerDay();
        for (const watch of this.active) {
            const { fetched, isPolled } = watch;
            const limit =
                Date.now() - (this.isPolling || isPolled ? oldestWhilePolling : OLDEST_MS);
            watch.isStale ||= !fetched || fetched.at <= limit || fetched.day !== today;
        }
        this.review();
    }
}
