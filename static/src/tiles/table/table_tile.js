// Generated from src/tiles/table/table_tile.ts by build.mjs. Do not edit.
import { Component } from "@odoo/owl";
import { _t } from "@web/core/l10n/translation";
import { rowLabel } from "@web_owlboard/core/series";
import { AUTO_INTERVAL, groupedSource } from "@web_owlboard/tiles/common_options";
import { figuresTable } from "@web_owlboard/tiles/explore/data_table";
import { readOnServer } from "@web_owlboard/tiles/reading";
import { tileKinds, tileProps } from "@web_owlboard/tiles/registry";
export class TableTile extends Component {
  static template = "web_owlboard.TableTile";
  static props = tileProps;
  get data() {
    return figuresTable(this.props.tile, this.props.figures);
  }
  /** The row after the last group is the others. */
  open(index) {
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
    options: [AUTO_INTERVAL, { name: "measures", type: "measures", label: _t("More columns") }]
  }
});
