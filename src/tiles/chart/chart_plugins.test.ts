import { expect, test } from "@odoo/hoot";
import { preloadBundle } from "@web/../tests/web_test_helpers";
import {
    defineTileEnvironment,
    figure,
    level,
    mockEngine,
    mountTile,
    row,
    tile,
} from "../tile.test_helpers";

defineTileEnvironment();
preloadBundle("web_owlboard.assets_map");
preloadBundle("web_owlboard.assets_treemap");

/** All that is registered under a name that is not Owlboard's, with its defaults. */
function othersParts() {
    const isOthers = ([id]: [string, unknown]) => !id.startsWith("owlboard");
    const { controllers, elements, scales, plugins } = Chart.registry;
    const defaults = (key: string, value: unknown) => (isOthers([key, value]) ? value : undefined);
    return [
        ...[controllers, elements, scales, plugins].map(({ items }) =>
            Object.entries(items).filter(isOthers),
        ),
        JSON.stringify([Chart.defaults, Chart.overrides], defaults),
        window.ChartGeo,
    ];
}

for (const kind of ["map", "treemap"]) {
    test(`a ${kind} leaves the parts and defaults of Odoo's charts as they were`, async () => {
        const before = othersParts();
        const levels = [level({ relation: "res.country", codes: { 1: "BE" } })];
        mockEngine(() => figure(1, { rows: [row([1], 1)], levels }));
        await mountTile(tile(kind, { groupby: ["country_id"] }));
        expect(
            Chart.getChart(document.querySelector(".o_owlboard_tile canvas")).config.type,
        ).toMatch(/^owlboard/);
        expect(othersParts()).toEqual(before);
    });
}
