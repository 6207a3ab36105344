// Generated from src/tiles/map/map_tile.ts by build.mjs. Do not edit.
import { _t } from "@web/core/l10n/translation";
import { formatShort, formatValue } from "@web_owlboard/core/format";
import { othersPoints, toPoint } from "@web_owlboard/tiles/chart/chart_data";
import { useChartPlugin } from "@web_owlboard/tiles/chart/chart_plugins";
import { ChartTile } from "@web_owlboard/tiles/chart/chart_tile";
import { cssFill } from "@web_owlboard/tiles/chart/textures";
import { formatRow } from "@web_owlboard/tiles/figures";
import { readOnServer } from "@web_owlboard/tiles/reading";
import { TileError, tileKinds } from "@web_owlboard/tiles/registry";
import { mapConfig } from "@web_owlboard/tiles/map/map_config";
import { paintOf, shadesFor } from "@web_owlboard/tiles/map/shades";
const COUNTRY = "res.country";
const isByCountry = ({ levels }) => levels[0]?.relation === COUNTRY;
export class MapTile extends ChartTile {
  static template = "web_owlboard.MapTile";
  setup() {
    super.setup();
    useChartPlugin("web_owlboard.assets_map");
  }
  countryOf(row) {
    const code = this.props.figures.main.levels[0]?.codes?.[String(row.keys[0])] ?? "";
    const place = owlboardCountries.places[code.toUpperCase()];
    return place && { ...toPoint(row), code: code.toUpperCase(), place };
  }
  makeDrawing() {
    const { main } = this.props.figures;
    if (!isByCountry(main)) {
      const field = main.levels[0]?.label;
      throw new TileError(_t("A map must be split by a country, not by “%s”.", field));
    }
    const rows = main.rows.filter(({ count }) => count);
    const countries = rows.flatMap((row) => this.countryOf(row) ?? []);
    const shades = shadesFor(countries.flatMap(({ value }) => value ?? []));
    const unplaced = rows.filter((row) => !this.countryOf(row)).map((row) => ({ ...toPoint(row), ...!row.keys[0] && { label: _t("No country") } }));
    return {
      countries,
      shades,
      unplaced: [...unplaced, ...othersPoints(main)],
      series: [{ points: countries }],
      unit: main,
      config: (theme) => mapConfig(countries, shades, theme)
    };
  }
  fillOf(value) {
    return cssFill(paintOf(value, this.drawing.shades, (name) => "var(--Owlboard-".concat(name, ")")));
  }
  get scale() {
    const { countries, shades, unit } = this.drawing;
    const hasNegatives = countries.some(({ value }) => (value ?? 0) < 0);
    return [
      ...hasNegatives ? [{ fill: this.fillOf(-1), text: "< ".concat(formatShort(0, unit)) }] : [],
      ...shades.map(({ from }) => ({
        fill: this.fillOf(from),
        text: "≥ ".concat(formatShort(from, unit))
      }))
    ];
  }
  textOf({ value }) {
    return formatRow(value, this.props.figures.main);
  }
  titleOf({ label, value }) {
    return "".concat(label, ": ").concat(formatValue(value, this.props.figures.main));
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
        limit: false
      },
      options: []
    }
  },
  { sequence: 7 }
);
