// Generated from src/tiles/map/geo_plugin.ts by build.mjs. Do not edit.
import { oncePerChartJs, registerAs } from "@web_owlboard/tiles/chart/chart_plugins";
export const MAP_TYPE = "owlboardMap";
export const PROJECTION_SCALE = "owlboardProjection";
export const COLOR_SCALE = "owlboardColor";
const COUNTRY_ELEMENT = "owlboardCountry";
const FARTHEST_DEGREES = 140;
const DOT = { radius: 3.5, reach: 9, belowArea: 20 };
function isDot({ feature, projectionScale }) {
  const area = feature.properties?.place?.area ?? Infinity;
  return area * projectionScale.projection.scale() ** 2 < DOT.belowArea;
}
export const geoPlugin = oncePerChartJs(() => {
  const plugin = owlboardGeoPlugin(Chart);
  const { ChoroplethController, ColorScale, GeoFeature, ProjectionScale, topojson } = plugin;
  class Country extends GeoFeature {
    inRange(x, y) {
      const center = this.getCenterPoint();
      const isNear = isDot(this) && Math.hypot(x - center.x, y - center.y) < DOT.reach;
      return isNear || Boolean(this.feature.properties?.place) && super.inRange(x, y);
    }
    /** The plug-in keeps a picture this large, which would be vast on a close-up. */
    getBounds() {
      const { width, height } = this.projectionScale.chart;
      const whole = super.getBounds();
      const [x, y] = [Math.max(whole.x, 0), Math.max(whole.y, 0)];
      const [x2, y2] = [Math.min(whole.x2, width), Math.min(whole.y2, height)];
      return { x, y, x2, y2, width: x2 - x, height: y2 - y };
    }
  }
  class Projection extends ProjectionScale {
    init(options) {
      super.init(options);
      const [longitude, latitude] = options.center;
      const projection = options.isWide ? plugin.geoEqualEarth() : plugin.geoAzimuthalEqualArea().clipAngle(FARTHEST_DEGREES);
      this.projection = projection.rotate([-longitude, -latitude]);
      this.geoPath.projection(this.projection);
    }
  }
  const parts = { dataElementType: COUNTRY_ELEMENT, datasetElementType: COUNTRY_ELEMENT };
  Object.assign(ChoroplethController.defaults, parts);
  registerAs("owlboardBaseCountry", GeoFeature);
  registerAs(COUNTRY_ELEMENT, Country);
  registerAs("owlboardBaseProjection", ProjectionScale);
  registerAs(PROJECTION_SCALE, Projection);
  registerAs(COLOR_SCALE, ColorScale);
  registerAs(MAP_TYPE, ChoroplethController);
  const { atlas } = owlboardCountries;
  const shapes = new Map(
    topojson.feature(atlas, atlas.objects.countries).features.map(({ id, geometry }) => [
      String(id),
      geometry.coordinates
    ])
  );
  return { shapes };
});
export function dotsPlugin(outline) {
  return {
    id: "owlboardDots",
    afterDatasetsDraw(chart) {
      const { ctx } = chart;
      const countries = chart.getDatasetMeta(0).data;
      const active = countries.filter((country) => country.active);
      active.forEach((country) => country.draw(ctx));
      ctx.save();
      for (const country of [...countries].reverse().concat(active).filter(isDot)) {
        const { x, y } = country.getCenterPoint();
        ctx.beginPath();
        ctx.arc(x, y, DOT.radius + Number(country.active), 0, 2 * Math.PI);
        ctx.fillStyle = country.options.backgroundColor;
        ctx.strokeStyle = outline;
        ctx.fill();
        ctx.stroke();
      }
      ctx.restore();
    }
  };
}
