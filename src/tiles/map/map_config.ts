import type { ChartConfiguration } from "chart.js";
import type { Feature, MultiPolygon } from "geojson";
import type { Point } from "../chart/chart_data";
import type { ChartTheme } from "../chart/chart_theme";
import { canvasFill } from "../chart/textures";
import { COLOR_SCALE, dotsPlugin, geoPlugin, MAP_TYPE, PROJECTION_SCALE } from "./geo_plugin";
import { paintOf } from "./shades";
import type { Shade } from "./shades";
import { viewportOf } from "./viewport";

export interface Country extends Point {
    code: string;
    place: (typeof owlboardCountries.places)[string];
}

function featureOf(coordinates: MultiPolygon["coordinates"], place?: Country["place"]): Feature {
    return {
        type: "Feature",
        properties: { place },
        geometry: { type: "MultiPolygon", coordinates },
    };
}

/** The one dataset has the countries in their order, and then all the other land. */
export function mapConfig(
    countries: Country[],
    shades: Shade[],
    theme: ChartTheme,
): ChartConfiguration {
    const { shapes } = geoPlugin();
    const shapeOf = (code: string) => shapes.get(code) ?? [];
    const { center, isWide, points } = viewportOf(
        countries.flatMap(({ code, place }) => [
            place.center,
            ...shapeOf(code).slice(0, place.mainlands).flat(2),
        ]),
    );
    const codes = new Set(countries.map(({ code }) => code));
    const otherLand = [...shapes.keys()].filter((code) => !codes.has(code)).flatMap(shapeOf);
    const fills = [
        ...countries.map(({ value }) => canvasFill(paintOf(value, shades, theme.color))),
        theme.grid,
    ];
    const dataset = {
        outline: { type: "MultiPoint", coordinates: points },
        data: [
            ...countries.map(({ code, place, value }) => ({
                feature: featureOf(shapeOf(code), place),
                center: { longitude: place.center[0], latitude: place.center[1] },
                value: value ?? 0,
            })),
            { feature: featureOf(otherLand), value: 0 },
        ],
        backgroundColor: fills,
        hoverBackgroundColor: fills,
        borderColor: theme.surface,
        borderWidth: 0.5,
        hoverBorderColor: theme.color("text"),
        hoverBorderWidth: 1.5,
    };
    const scales = {
        projection: {
            type: PROJECTION_SCALE,
            axis: "x",
            center,
            isWide,
            padding: 8,
        },
        color: { type: COLOR_SCALE, axis: "x", display: false },
    };
    // Chart.js has no types for parts under names of ours.
    return {
        type: MAP_TYPE,
        data: { labels: countries.map(({ label }) => label), datasets: [dataset] },
        // The plug-in draws a shape anew for each colour and width that it passes through.
        options: { scales, animations: { colors: false, numbers: false } },
        plugins: [dotsPlugin(theme.color("text"))],
    } as unknown as ChartConfiguration;
}
