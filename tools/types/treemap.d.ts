// The bundle `web_owlboard.assets_treemap` defines this global.
declare function owlboardTreemapPlugin(
    chartJs: typeof Chart,
): typeof import("chartjs-chart-treemap");
