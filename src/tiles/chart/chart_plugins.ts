/**
 * Chart.js has one registry for the page. Odoo's spreadsheets put other versions of the same
 * plug-ins into it, and replace Chart.js itself when they load.
 */
import { onWillStart } from "@odoo/owl";
import { loadBundle } from "@web/core/assets";

export function useChartPlugin(bundle: string) {
    onWillStart(() => Promise.all([loadBundle("web.chartjs_lib"), loadBundle(bundle)]));
}

/** Gives a function that runs `install` once for each Chart.js that the page has had. */
export function oncePerChartJs<Plugin>(install: () => Plugin): () => Plugin {
    const installed = new WeakMap<typeof Chart, Plugin>();
    return () => {
        const plugin = installed.get(Chart) ?? install();
        installed.set(Chart, plugin);
        return plugin;
    };
}

/** Under a name of ours, a part neither takes the place of Odoo's nor is passed over for it. */
export function registerAs(id: string, part: { id: string }) {
    Chart.register(Object.assign(part, { id }));
}
