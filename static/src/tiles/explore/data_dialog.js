// Generated from src/tiles/explore/data_dialog.ts by build.mjs. Do not edit.
import { Component } from "@odoo/owl";
import { Dialog } from "@web/core/dialog/dialog";
import { saveCsv, saveXlsx } from "@web_owlboard/tiles/explore/files";
export class DataDialog extends Component {
  static template = "web_owlboard.DataDialog";
  static components = { Dialog };
  static props = { name: String, table: Object, close: Function };
  saveCsv = saveCsv;
  saveXlsx = saveXlsx;
  alignment(column) {
    return this.props.table.columns[column]?.format ? "text-end text-nowrap" : "text-break";
  }
}
