import { expect, test } from "@odoo/hoot";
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
