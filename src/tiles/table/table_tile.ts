import { Component } from "@odoo/owl";
import { _t } from "@web/core/l10n/translation";
import { rowLabel } from "@web_owlboard/core/series";
import { AUTO_INTERVAL, groupedSource } from "../common_options";
import { figuresTable } from "../explore/data_table";
import { readOnServer } from "../reading";
import { tileKinds, tileProps } from "../registry";
import type { TileProps } from "../registry";

export class TableTile extends Component<TileProps> {
    static template = "web_owlboard.TableTile";
    static props = tileProps;

    get data() {
        return figuresTable(this.props.tile, this.props.figures);
    }

    /** The row after the last group is the others. */
    open(index: number) {
        const { rows, others_domain } = this.props.figures.main;
        const row = rows[index];
        const label = row ? rowLabel(row) : _t("Others");
        this.props.openRecords(row?.domain ?? others_domain ?? [], label);
    }

    openTotal() {
        this.props.openRecords(this.props.figures.main.domain);
    }
}

tileKinds.add("table", {
    component: TableTile,
    label: _t("Table"),
    icon: "fa-table",
    size: { w: 6, h: 5 },
    skeleton: "rows",
    queries: readOnServer("table"),
    splits: ["groups", "overlapping", "bands", "time"],
    isEmpty: ({ main }) => !main.count,
    form: {
        source: { ...groupedSource(1, 2), measure: "any" },
        options: [AUTO_INTERVAL, { name: "measures", type: "measures", label: _t("More columns") }],
    },
});
