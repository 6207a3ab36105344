// Generated from src/tiles/map/map_config.ts by build.mjs. Do not edit.
import { canvasFill } from "@web_owlboard/tiles/chart/textures";
import { COLOR_SCALE, dotsPlugin, geoPlugin, MAP_TYPE, PROJECTION_SCALE } from "@web_owlboard/tiles/map/geo_plugin";
import { paintOf } from "@web_owlboard/tiles/map/shades";
import { viewportOf } from "@web_owlboard/tiles/map/viewport";
function featureOf(coordinates, place) {
  return {
    type: "Feature",
    properties: { place },
    geometry: { type: "MultiPolygon", coordinates }
  };
}
export function mapConfig(countries, shades, theme) {
  const { shapes } = geoPlugin();
  const shapeOf = (code) => shapes.get(code) ?? [];
  const { center, isWide, points } = viewportOf(
    countries.flatMap(({ code, place }) => [
      place.center,
      ...shapeOf(code).slice(0, place.mainlands).flat(2)
    ])
  );
  const codes = new Set(countries.map(({ code }) => code));
  const otherLand = [...shapes.keys()].filter((code) => !codes.has(code)).flatMap(shapeOf);
  const fills = [
    ...countries.map(({ value }) => canvasFill(paintOf(value, shades, theme.color))),
    theme.grid
  ];
  const dataset = {
    outline: { type: "MultiPoint", coordinates: points },
    data: [
      ...countries.map(({ code, place, value }) => ({
        feature: featureOf(shapeOf(code), place),
        center: { longitude: place.center[0], latitude: place.center[1] },
        value: value ?? 0
      })),
      { feature: featureOf(otherLand), value: 0 }
    ],
    backgroundColor: fills,
    hoverBackgroundColor: fills,
    borderColor: theme.surface,
    borderWidth: 0.5,
    hoverBorderColor: theme.color("text"),
    hoverBorderWidth: 1.5
  };
  const scales = {
    projection: {
      type: PROJECTION_SCALE,
      axis: "x",
      center,
      isWide,
      padding: 8
    },
    color: { type: COLOR_SCALE, axis: "x", display: false }
  };
  return {
    type: MAP_TYPE,
    data: { labels: countries.map(({ label }) => label), datasets: [dataset] },
    // The plug-in draws a shape anew for each colour and width that it passes through.
    options: { scales, animations: { colors: false, numbers: false } },
    plugins: [dotsPlugin(theme.color("text"))]
  };
}
