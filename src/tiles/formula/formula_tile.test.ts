import { expect, test } from "@odoo/hoot";
import { contains } from "@web/../tests/web_test_helpers";
import {
    defineTileEnvironment,
    figure,
    mockEngine,
    mountTile,
    watchDrillDowns,
} from "../tile.test_helpers";

defineTileEnvironment();

const part = { model: "res.partner", date_field: "create_date" };
const options = { formula: "won / total", queries: { won: part, total: part }, format: "percent" };
const RATE = { name: "Rate", kind: "formula", query: null, options };

test("a ratio changes in points, and opens its first figure's records", async () => {
    const previous_period = { from: "2026-02-01", to: "2026-02-28" };
    const measure = { type: "float", label: "", digits: null, unit: "ratio" } as const;
    const asked = { query: options, filters: [[], []], title: "" };
    const requests = mockEngine(() =>
        figure(0.8, { previous: 0.5, previous_period, measure, asked }),
    );
    const opened = watchDrillDowns();
    await mountTile(RATE);
    expect(requests[0][0].scope.period).toBe("this_month");
    expect(".o_owlboard_value").toHaveText("80%");
    expect(".o_owlboard_badge").toHaveText("30.0 pts");
    await contains(".o_owlboard_value").click();
    expect(opened).toHaveLength(1);
});

test("division by zero shows a dash, and why", async () => {
    const warnings = [{ code: "division_by_zero", message: "It divides by zero." }];
    mockEngine(() => figure(null, { warnings, parts: { won: figure(0), total: figure(0) } }));
    await mountTile(RATE);
    expect(".o_owlboard_value").toHaveText("—");
    expect(".o_owlboard_caption").toHaveText("won: 0 · total: 0");
    expect(".o_owlboard_tile_warning").toHaveText("It divides by zero.");
});

test("a lone part is counted, and not repeated with another sign", async () => {
    const bills = figure(-622, { count: 3, records: { one: "Bill", many: "Bills" } });
    mockEngine(() => figure(622, { parts: { bills } }));
    await mountTile({ ...RATE, options: { formula: "-bills", queries: { bills: part } } });
    expect(".o_owlboard_caption").toHaveText("3 Bills");
});
