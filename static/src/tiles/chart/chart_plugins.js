// Generated from src/tiles/chart/chart_plugins.ts by build.mjs. Do not edit.
import { onWillStart } from "@odoo/owl";
import { loadBundle } from "@web/core/assets";
export function useChartPlugin(bundle) {
  onWillStart(() => Promise.all([loadBundle("web.chartjs_lib"), loadBundle(bundle)]));
}
export function oncePerChartJs(install) {
  const installed = /* @__PURE__ */ new WeakMap();
  return () => {
    const plugin = installed.get(Chart) ?? install();
    installed.set(Chart, plugin);
    return plugin;
  };
}
export function registerAs(id, part) {
  Chart.register(Object.assign(part, { id }));
}
