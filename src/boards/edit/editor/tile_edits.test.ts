import { describe, expect, test } from "@odoo/hoot";
import type { ModelDescription } from "@web_owlboard/core/types";
import { editedQuery, withKind, withModel } from "./tile_edits";

describe.current.tags("headless");

const ORDERS: ModelDescription = {
    model: "sale.order",
    label: "Orders",
    measures: [],
    groupings: [{ name: "user_id", label: "Salesperson", type: "many2one", relation: "res.users" }],
    dates: [],
    date_field: "date_order",
};
const QUERY = {
    model: "sale.order",
    domain: "[('date_order', '>=', 'today -7d')]",
    date_field: "date_order",
};
const TILE = {
    name: "Tile",
    kind: "kpi",
    query: QUERY,
    options: { foreign: 1, list_view: "sale.list" },
};

test("another kind gets the grouping that it needs, and keeps the filter and unknown options", () => {
    const { query, options } = withKind(TILE, "leaderboard", ORDERS);
    expect(query).toEqual({ ...QUERY, groupby: ["user_id"] });
    expect(options).toEqual(TILE.options);
    expect(withKind(TILE, "line", ORDERS).query.groupby).toEqual(["date_order:month"]);
});

test("other records drop what named the former ones", () => {
    const { query, options } = withModel(TILE, { ...ORDERS, model: "crm.lead", date_field: false });
    expect([query, options]).toEqual([{ model: "crm.lead" }, { foreign: 1 }]);
});

test("keys that lose their meaning go", () => {
    const query = {
        ...QUERY,
        period: "today",
        rate: "date",
        groupby: ["state"],
        order: "state desc",
    } as const;
    expect(editedQuery(query, { date_field: undefined, groupby: ["user_id"] })).toEqual({
        model: QUERY.model,
        domain: QUERY.domain,
        groupby: ["user_id"],
    });
});
