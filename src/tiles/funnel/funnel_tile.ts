import { Component } from "@odoo/owl";
import { _t } from "@web/core/l10n/translation";
import { formatShare } from "@web_owlboard/core/format";
import { rowLabel } from "@web_owlboard/core/series";
import { groupedSource } from "../common_options";
import { asNumber, formatRow, addsUp } from "../figures";
import { readOnServer } from "../reading";
import { tileKinds, tileProps } from "../registry";
import type { TileProps } from "../registry";

export class FunnelTile extends Component<TileProps> {
    static template = "web_owlboard.FunnelTile";
    static props = tileProps;

    get steps() {
        const { tile, figures } = this.props;
        const { main } = figures;
        const steps = main.rows.map((row) => ({ ...row, label: rowLabel(row) }));
        const all = main.others_count
            ? [...steps, { label: _t("Others"), value: main.others, domain: main.others_domain }]
            : steps;
        const values = all.map(({ value }) => asNumber(value) ?? 0);
        const largest = Math.max(...values.map(Math.abs)) || 1;
        const hasShares = addsUp(tile.query, main) && values.every((value) => value >= 0);
        const whole = hasShares ? asNumber(main.value) : null;
        return all.map(({ label, value = null, domain }, index) => {
            const size = values[index] ?? 0;
            return {
                label,
                domain,
                text: formatRow(value, main),
                width: (100 * Math.abs(size)) / largest,
                tone: size < 0 ? "bad" : "neutral",
                share: whole ? formatShare(size / whole) : "",
            };
        });
    }
}

tileKinds.add("funnel", {
    component: FunnelTile,
    label: _t("Funnel"),
    icon: "fa-filter",
    size: { w: 4, h: 4 },
    skeleton: "rows",
    queries: readOnServer("funnel"),
    isEmpty: ({ main }) => !main.count,
    form: { source: groupedSource(1, 1, "stages"), options: [] },
});
