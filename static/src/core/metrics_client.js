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
  evaluate(query) {
    if (!this.queue.size) {
      browser.setTimeout(() => this.flush());
    }
    const key = queryKey(query);
    const request = this.queue.get(key) ?? { query, waiting: [] };
    this.queue.set(key, request);
    return new Promise((resolve, reject) => request.waiting.push({ resolve, reject }));
  }
  flush() {
    const requests = [...this.queue.values()];
    this.queue.clear();
    while (requests.length) {
      void this.send(requests.splice(0, QUERIES_PER_CALL));
    }
  }
  async send(requests) {
    const queries = requests.map(({ query }) => query);
    try {
      const results = await this.orm.call("owlboard.metrics", "evaluate", [
        queries
      ]);
      results.forEach((result, index) => {
        requests[index]?.waiting.forEach(({ resolve }) => resolve(result));
      });
    } catch (error) {
      requests.flatMap(({ waiting }) => waiting).forEach(({ reject }) => reject(error));
    }
  }
}
