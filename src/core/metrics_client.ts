import { browser } from "@web/core/browser/browser";
import type { ORM } from "@web/core/orm_service";
import type { AnyQuery, Freshness, Result } from "./types";

const QUERIES_PER_CALL = 200;

export interface Manner {
    /** Skips any cache. */
    fresh?: boolean;
    /** Nobody is waiting for it, so Odoo shows no loading indicator. */
    silent?: boolean;
}

/** `sources` are the models whose changes can change it. With `is_polled`, some send no signal. */
type LiveResult = Result & { sources?: string[]; is_polled?: boolean; freshness?: Freshness };

interface Request {
    query: AnyQuery;
    waiting: (Manner & {
        resolve: (result: LiveResult) => void;
        reject: (error: unknown) => void;
    })[];
}

/** Equal for queries that only differ in the order of their keys. */
export function queryKey(query: AnyQuery): string {
    const entries = Object.entries(query).filter(([, value]) => value !== undefined);
    return JSON.stringify(entries.sort(([a], [b]) => (a < b ? -1 : 1)));
}

/** Where figures come from. A view's sample data has a source of its own. */
export type MetricsSource = Pick<MetricsClient, "evaluate">;

/** Sends all the queries asked for while a screen renders in one request, each only once. */
export class MetricsClient {
    private static readonly clients = new WeakMap<ORM, MetricsClient>();

    static of(orm: ORM): MetricsClient {
        const client = this.clients.get(orm) ?? new MetricsClient(orm);
        this.clients.set(orm, client);
        return client;
    }

    private readonly orm: ORM;
    private readonly queue = new Map<string, Request>();

    constructor(orm: ORM) {
        this.orm = orm;
    }

    evaluate(query: AnyQuery, manner: Manner = {}): Promise<LiveResult> {
        if (!this.queue.size) {
            // Not a microtask: Owl takes a few of those for each level of components.
            browser.setTimeout(() => this.flush());
        }
        const key = queryKey(query);
        const request = this.queue.get(key) ?? { query, waiting: [] };
        this.queue.set(key, request);
        return new Promise((resolve, reject) =>
            request.waiting.push({ ...manner, resolve, reject }),
        );
    }

    private flush(): void {
        const requests = [...this.queue.values()];
        this.queue.clear();
        while (requests.length) {
            const own = requests.splice(0, QUERIES_PER_CALL);
            void this.send(own, own.length > 1);
        }
    }

    /** To a hasty request the server leaves out what is slow, which is then asked for by model. */
    private async send(requests: Request[], isHasty: boolean): Promise<void> {
        const queries = requests.map(({ query }) => query);
        const callers = requests.flatMap(({ waiting }) => waiting);
        const isSilent = callers.every(({ silent }) => silent);
        const orm = isSilent ? (this.orm.silent as ORM) : this.orm;
        const context = {
            owlboard_live: true,
            ...(isSilent && { owlboard_background: true }),
            ...(isHasty && { owlboard_hasty: true }),
            ...(callers.some(({ fresh }) => fresh) && { owlboard_fresh: true }),
        };
        try {
            const results = (await orm.call("owlboard.metrics", "evaluate", [queries], {
                context,
            })) as LiveResult[];
            const deferred = new Map<string, Request[]>();
            requests.forEach((request, index) => {
                const result = results[index];
                if (result && "error" in result && result.error.code === "deferred") {
                    const model = result.error.message;
                    deferred.set(model, [...(deferred.get(model) ?? []), request]);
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
