// Generated from src/core/metrics_client.ts by build.mjs. Do not edit.
import { browser } from "@web/core/browser/browser";
const QUERIES_PER_CALL = 200;
export function queryKey(query) {
  const entries = Object.entries(query).filter(([, value]) => value !== void 0);
  return JSON.stringify(entries.sort(([a], [b]) => a < b ? -1 : 1));
}
export class MetricsClient {
  static clients = /* @__PURE__ */ new WeakMap();
  static of(orm) {
    const client = this.clients.get(orm) ?? new MetricsClient(orm);
    this.clients.set(orm, client);
    return client;
  }
  orm;
  queue = /* @__PURE__ */ new Map();
  constructor(orm) {
    this.orm = orm;
  }
  evaluate(query, manner = {}) {
    if (!this.queue.size) {
      browser.setTimeout(() => this.flush());
    }
    const key = queryKey(query);
    const request = this.queue.get(key) ?? { query, waiting: [] };
    this.queue.set(key, request);
    return new Promise(
      (resolve, reject) => request.waiting.push({ ...manner, resolve, reject })
    );
  }
  flush() {
    const requests = [...this.queue.values()];
    this.queue.clear();
    while (requests.length) {
      const own = requests.splice(0, QUERIES_PER_CALL);
      void this.send(own, own.length > 1);
    }
  }
  /** To a hasty request the server leaves out what is slow, which is then asked for by model. */
  async send(requests, isHasty) {
    const queries = requests.map(({ query }) => query);
    const callers = requests.flatMap(({ waiting }) => waiting);
    const isSilent = callers.every(({ silent }) => silent);
    const orm = isSilent ? this.orm.silent : this.orm;
    const context = {
      owlboard_live: true,
      ...isSilent && { owlboard_background: true },
      ...isHasty && { owlboard_hasty: true },
      ...callers.some(({ fresh }) => fresh) && { owlboard_fresh: true }
    };
    try {
      const results = await orm.call("owlboard.metrics", "evaluate", [queries], {
        context
      });
      const deferred = /* @__PURE__ */ new Map();
      requests.forEach((request, index) => {
        const result = results[index];
        if (result && "error" in result && result.error.code === "deferred") {
          const model = result.error.message;
          deferred.set(model, [...deferred.get(model) ?? [], request]);
        } else if (result) {
          request.waiting.forEach(({ resolve }) => resolve(result));
        }
      });
      deferred.forEach((own) => void this.send(own, false));
    } catch (error) {
      callers.forEach(({ reject }) => reject(error));
    }
  }
}
