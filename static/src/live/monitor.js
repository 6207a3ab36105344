// Generated from src/live/monitor.ts by build.mjs. Do not edit.
import { reactive } from "@odoo/owl";
import { browser } from "@web/core/browser/browser";
import { ConnectionLostError } from "@web/core/network/rpc";
import { failureMessage } from "@web_owlboard/core/failures";
import { ChangeFeed } from "@web_owlboard/live/change_feed";
import { Rounds } from "@web_owlboard/live/rounds";
import { millisecondsToMidnight, viewerDay } from "@web_owlboard/live/viewer_day";
const POLL_MS = 6e4;
const OLDEST_MS = 10 * POLL_MS;
const PAST_MIDNIGHT_MS = 3e3;
export class LiveMonitor {
  static monitors = /* @__PURE__ */ new WeakMap();
  static of({ bus_service: bus }) {
    const monitor = this.monitors.get(bus) ?? new LiveMonitor(bus);
    this.monitors.set(bus, monitor);
    return monitor;
  }
  state = reactive({ mode: "idle", reason: null, since: null });
  bus;
  watches = /* @__PURE__ */ new Set();
  rounds = new Rounds({
    isDue: () => this.due.length > 0,
    run: (deadline) => this.refreshDue(deadline)
  });
  feed;
  clock;
  isPolling = false;
  constructor(bus) {
    this.bus = bus;
  }
  add(watch) {
    if (!this.feed) {
      this.feed = new ChangeFeed(this.bus, {
        onChange: (model) => this.onChange(model),
        onConnection: (isConnected) => this.onConnection(isConnected)
      });
      this.isPolling = this.feed.isDown;
      document.addEventListener("visibilitychange", this.onVisibility);
      browser.addEventListener("online", this.catchUp);
      browser.addEventListener("offline", this.catchUp);
    }
    this.watches.add(watch);
  }
  remove(watch) {
    this.watches.delete(watch);
    this.review();
    if (!this.watches.size) {
      this.feed?.close();
      this.feed = void 0;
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
      this.clock = void 0;
    }
    Object.assign(this.state, this.describe(active.filter((watch) => watch.isShown())));
    this.rounds.request();
  }
  restFor(milliseconds) {
    this.rounds.restFor(milliseconds);
  }
  get active() {
    return [...this.watches].filter(({ models, failure }) => models || failure);
  }
  get due() {
    const isDue = ({ isStale, failure, models, heard }) => isStale || failure?.isRetried || models?.some((model) => heard.has(model));
    return document.visibilityState === "hidden" ? [] : this.active.filter((watch) => isDue(watch) && watch.isShown());
  }
  async refreshDue(deadline) {
    const { due } = this;
    const refresh = async (watch) => {
      if (await Promise.race([watch.refresh().then(() => false), deadline.then(() => true)])) {
        watch.failure = { error: new ConnectionLostError(""), isRetried: true };
        this.review();
      }
    };
    await Promise.all(due.map(refresh));
    return !due.some(({ failure }) => failure);
  }
  describe(shown) {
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
      since: times.length ? Math.min(...times) : null
    };
  }
  onChange(model) {
    this.watches.forEach(({ heard }) => heard.add(model));
    this.rounds.request();
  }
  /** Signals may have been missed; or the server may be gone, which only a request can tell. */
  onConnection(isConnected) {
    if (this.isPolling === isConnected) {
      this.isPolling = !isConnected;
      this.catchUp();
    }
  }
  catchUp = () => {
    this.active.forEach((watch) => watch.isStale = true);
    this.rounds.hurry();
    this.review();
  };
  /** Timers may have slept with the tab, or with the machine. */
  onVisibility = () => this.expire(POLL_MS);
  nextTick() {
    const delay = Math.min(POLL_MS, millisecondsToMidnight() + PAST_MIDNIGHT_MS);
    return browser.setTimeout(() => {
      this.clock = void 0;
      this.isPolling = !this.feed?.isConnected;
      this.expire(0);
    }, delay);
  }
  expire(oldestWhilePolling) {
    const today = viewerDay();
    for (const watch of this.active) {
      const { fetched, isPolled } = watch;
      const limit = Date.now() - (this.isPolling || isPolled ? oldestWhilePolling : OLDEST_MS);
      watch.isStale ||= !fetched || fetched.at <= limit || fetched.day !== today;
    }
    this.review();
  }
}
