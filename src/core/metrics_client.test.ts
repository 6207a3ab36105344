import { expect, test } from "@odoo/hoot";
import { Deferred } from "@odoo/hoot-mock";
import type { ORM } from "@web/core/orm_service";
import { MetricsClient } from "@web_owlboard/core/metrics_client";
import type { Query } from "@web_owlboard/core/types";

function echoingClient() {
    const sizes: number[] = [];
    const call = (_model: string, _method: string, [queries]: [Query[]]) => {
        sizes.push(queries.length);
        return Promise.resolve(queries.map(({ limit }) => ({ value: limit })));
    };
    return { sizes, client: new MetricsClient({ call } as unknown as ORM) };
}

test("equal queries are sent once, whatever the order of their keys", async () => {
    const { client, sizes } = echoingClient();
    const results = await Promise.all([
        client.evaluate({ model: "a", limit: 1 }),
        client.evaluate({ model: "a", limit: 2 }),
        client.evaluate({ limit: 1, model: "a", period: undefined }),
    ]);
    expect<unknown>(results).toEqual([{ value: 1 }, { value: 2 }, { value: 1 }]);
    expect(sizes).toEqual([2]);
});

test("more queries than the engine takes at once are split", async () => {
    const { client, sizes } = echoingClient();
    const queries = Array.from({ length: 201 }, (_, limit) => ({ model: "a", limit }));
    const results = await Promise.all(queries.map((query) => client.evaluate(query)));
    expect<unknown>(results.at(-1)).toEqual({ value: 200 });
    expect(sizes).toEqual([200, 1]);
});

test("a request says so when nobody waits for it", async () => {
    const contexts: object[] = [];
    const call = (_model, _method, [queries], { context }) => {
        contexts.push(context);
        return Promise.resolve(queries.map(() => ({ value: 1 })));
    };
    const client = new MetricsClient({ call, silent: { call } } as unknown as ORM);
    await client.evaluate({ model: "a" }, { silent: true });
    await Promise.all([
        client.evaluate({ model: "a" }, { silent: true }),
        client.evaluate({ model: "a" }),
    ]);
    expect(contexts).toEqual([
        { owlboard_live: true, owlboard_background: true },
        { owlboard_live: true },
    ]);
});

test("what the server defers is asked for again by model, and the rest does not wait", async () => {
    const calls: [string[], boolean][] = [];
    const slow = new Deferred<void>();
    type Keys = { context: { owlboard_hasty?: boolean } };
    const call = async (_model: string, _method: string, [queries]: [Query[]], keys: Keys) => {
        const isHasty = Boolean(keys.context.owlboard_hasty);
        calls.push([queries.map(({ model }) => String(model)), isHasty]);
        await (isHasty || slow);
        return queries.map(({ model }) =>
            isHasty && model !== "quick"
                ? { error: { code: "deferred", message: model } }
                : { value: model },
        );
    };
    const client = new MetricsClient({ call } as unknown as ORM);
    const [quick, ...others] = ["quick", "a", "b", "a"].map((model, limit) =>
        client.evaluate({ model, limit }),
    );
    expect<unknown>(await quick).toEqual({ value: "quick" });
    slow.resolve();
    expect<unknown>(await Promise.all(others)).toEqual(["a", "b", "a"].map((value) => ({ value })));
    expect(calls).toEqual([
        [["quick", "a", "b", "a"], true],
        [["a", "a"], false],
        [["b"], false],
    ]);
});
