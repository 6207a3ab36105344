// Generated from src/core/metrics_client.test.ts by build.mjs. Do not edit.
import { expect, test } from "@odoo/hoot";
import { MetricsClient } from "@web_owlboard/core/metrics_client";
function echoingClient() {
  const sizes = [];
  const call = (_model, _method, [queries]) => {
    sizes.push(queries.length);
    return Promise.resolve(queries.map(({ limit }) => ({ value: limit })));
  };
  return { sizes, client: new MetricsClient({ call }) };
}
test("equal queries are sent once, whatever the order of their keys", async () => {
  const { client, sizes } = echoingClient();
  const results = await Promise.all([
    client.evaluate({ model: "a", limit: 1 }),
    client.evaluate({ model: "a", limit: 2 }),
    client.evaluate({ limit: 1, model: "a", period: void 0 })
  ]);
  expect(results).toEqual([{ value: 1 }, { value: 2 }, { value: 1 }]);
  expect(sizes).toEqual([2]);
});
test("more queries than the engine takes at once are split", async () => {
  const { client, sizes } = echoingClient();
  const queries = Array.from({ length: 201 }, (_, limit) => ({ model: "a", limit }));
  const results = await Promise.all(queries.map((query) => client.evaluate(query)));
  expect(results.at(-1)).toEqual({ value: 200 });
  expect(sizes).toEqual([200, 1]);
});
