import { Component } from "@odoo/owl";
import { Dialog } from "@web/core/dialog/dialog";
import type { DataTable } from "../table_types";
import { saveCsv, saveXlsx } from "./files";

export class DataDialog extends Component<{ name: string; table: DataTable; close: () => void }> {
    static template = "web_owlboard.DataDialog";
    static components = { Dialog };
    static props = { name: String, table: Object, close: Function };

    readonly saveCsv = saveCsv;
    readonly saveXlsx = saveXlsx;

    alignment(column: number): string {
        return this.props.table.columns[column]?.format ? "text-end text-nowrap" : "text-break";
    }
}
