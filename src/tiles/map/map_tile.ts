import { _t } from "@web/core/l10n/translation";
import { formatShort, formatValue } from "@web_owlboard/core/format";
import type { Figure, Row } from "@web_owlboard/core/types";
import type { Drawing } from "../chart/chart_canvas";
import { othersPoints, toPoint } from "../chart/chart_data";
import type { Point } from "../chart/chart_data";
import { useChartPlugin } from "../chart/chart_plugins";
import { ChartTile } from "../chart/chart_tile";
import { cssFill } from "../chart/textures";
import { formatRow } from "../figures";
import { readOnServer } from "../reading";
import { TileError, tileKinds } from "../registry";
import { mapConfig } from "./map_config";
import type { Country } from "./map_config";
import { paintOf, shadesFor } from "./shades";
import type { Shade } from "./shades";

const COUNTRY = "res.country";

interface MapDrawing extends Drawing {
    countries: Country[];
    shades: Shade[];
    /** All that is in the figure and has no place on the map. */
    unplaced: Point[];
}

const isByCountry = ({ levels }: Figure) => levels[0]?.relation === COUNTRY;

export class MapTile extends ChartTile<object, MapDrawing> {
    static template = "web_owlboard.MapTile";

    setup() {
        super.setup();
        useChartPlugin("web_owlboard.assets_map");
    }

    private countryOf(row: Row): Country | undefined {
        const code = this.props.figures.main.levels[0]?.codes?.[String(row.keys[0])] ?? "";
        const place = owlboardCountries.places[code.toUpperCase()];
        return place && { ...toPoint(row), code: code.toUpperCase(), place };
    }

    protected makeDrawing(): MapDrawing {
        const { main } = this.props.figures;
        if (!isByCountry(main)) {
            const field = main.levels[0]?.label;
            throw new TileError(_t("A map must be split by a country, not by “%s”.", field));
        }
        const rows = main.rows.filter(({ count }) => count);
        const countries = rows.flatMap((row) => this.countryOf(row) ?? []);
        const shades = shadesFor(countries.flatMap(({ value }) => value ?? []));
        const unplaced = rows
            .filter((row) => !this.countryOf(row))
            .map((row) => ({ ...toPoint(row), ...(!row.keys[0] && { label: _t("No country") }) }));
        return {
            countries,
            shades,
            unplaced: [...unplaced, ...othersPoints(main)],
            series: [{ points: countries }],
            unit: main,
            config: (theme) => mapConfig(countries, shades, theme),
        };
    }

    fillOf(value: number | null): string {
        return cssFill(paintOf(value, this.drawing.shades, (name) => `var(--Owlboard-${name})`));
    }

    get scale(): { fill: string; text: string }[] {
        const { countries, shades, unit } = this.drawing;
        const hasNegatives = countries.some(({ value }) => (value ?? 0) < 0);
        return [
            ...(hasNegatives ? [{ fill: this.fillOf(-1), text: `< ${formatShort(0, unit)}` }] : []),
            ...shades.map(({ from }) => ({
                fill: this.fillOf(from),
                text: `≥ ${formatShort(from, unit)}`,
            })),
        ];
    }

    textOf({ value }: Point): string {
        return formatRow(value, this.props.figures.main);
    }

    titleOf({ label, value }: Point): string {
        return `${label}: ${formatValue(value, this.props.figures.main)}`;
    }
}

tileKinds.add(
    "map",
    {
        component: MapTile,
        label: _t("Map"),
        icon: "fa-globe",
        size: { w: 6, h: 5 },
        skeleton: "disc",
        queries: readOnServer("map"),
        // The wrong split is worth telling even of a period without records.
        isEmpty: ({ main }) => !main.count && isByCountry(main),
        form: {
            source: {
                measure: "number",
                groupings: { min: 1, max: 1 },
                needsSplit: { model: COUNTRY, field: "country_id" },
                limit: false,
            },
            options: [],
        },
    },
    { sequence: 7 },
);
