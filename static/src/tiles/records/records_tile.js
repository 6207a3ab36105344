// Generated from src/tiles/records/records_tile.ts by build.mjs. Do not edit.
import { Component, markRaw, onWillStart, onWillUpdateProps, useState } from "@odoo/owl";
import { _t } from "@web/core/l10n/translation";
import { ConnectionLostError } from "@web/core/network/rpc";
import { failureMessage } from "@web_owlboard/core/failures";
import { useLiveData } from "@web_owlboard/live/watch_hook";
import { navigateTo } from "@web_owlboard/navigation";
import { readOnServer } from "@web_owlboard/tiles/reading";
import { TileError, tileKinds, tileProps } from "@web_owlboard/tiles/registry";
import { heightForLines, widthForColumns } from "@web_owlboard/tiles/table_types";
import { recordsTable } from "@web_owlboard/tiles/records/records_table";
export class RecordsTile extends Component {
  static template = "web_owlboard.RecordsTile";
  static props = tileProps;
  setup() {
    this.state = useState({ rows: null });
    let { props } = this;
    const load = useLiveData(
      [],
      () => this.read(props),
      (rows) => this.state.rows = markRaw(rows)
    );
    onWillStart(load);
    onWillUpdateProps(async (next) => {
      if (next.figures.main !== props.figures.main || next.tile !== props.tile) {
        props = next;
        await load();
      }
    });
  }
  async read({ tile, figures }) {
    try {
      return await recordsTable(this.env.services, tile, figures.main.domain);
    } catch (error) {
      if (error instanceof ConnectionLostError) {
        throw error;
      }
      return new TileError(failureMessage(error));
    }
  }
  get data() {
    const { rows } = this.state;
    if (rows instanceof TileError) {
      throw rows;
    }
    return rows ?? { columns: [], rows: [], ids: [] };
  }
  get seeAll() {
    const { count } = this.props.figures.main;
    return count > this.data.rows.length ? _t("See all %s", count) : "";
  }
  open(index) {
    const { model = "" } = this.props.tile.query ?? {};
    void navigateTo({ resModel: model, resId: Number(this.data.ids[index]) });
  }
}
tileKinds.add("records", {
  component: RecordsTile,
  label: _t("Record list"),
  icon: "fa-list",
  size: { w: 6, h: 5 },
  heightOf: ({ query }) => heightForLines(query?.limit) - 1,
  widthOf: ({ options }) => widthForColumns((options.fields?.length ?? 0) + 1),
  skeleton: "rows",
  queries: readOnServer("records"),
  table: (services, tile, { main }) => recordsTable(services, tile, main.domain),
  isEmpty: ({ main }) => !main.count,
  form: {
    source: { measure: "none", groupings: { min: 0, max: 0 }, limit: true },
    options: [
      { name: "fields", type: "fields", label: _t("Columns") },
      { name: "sort", type: "sort", label: _t("Sort by") }
    ]
  }
});
