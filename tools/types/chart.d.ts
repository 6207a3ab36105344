// The bundle `web.chartjs_lib` defines this global. Odoo's own typings declare `luxon`.
declare const Chart: typeof import("chart.js").Chart;
