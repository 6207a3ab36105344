import { localization } from "@web/core/l10n/localization";
import { download, downloadFile } from "@web/core/network/download";
import type { Value } from "@web_owlboard/core/types";
import type { Cell, DataTable } from "../table_types";

const BYTE_ORDER_MARK = String.fromCharCode(0xfeff);
const FORMULA_START = /^\s*[=+\-@]|^[\t\r]/;
const QUOTE = /"/g;
const UNFIT_FOR_FILES = /[\\/:*?"<>|\s]+/g;

export const fileName = (name: string) => name.replace(UNFIT_FOR_FILES, " ").trim() || "tile";

function values<T>({ columns, rows, total }: DataTable, of: (cell: Cell) => T) {
    const body = total ? [...rows, total] : rows;
    return [columns.map(({ label }) => label), ...body.map((row) => row.map(of))];
}

function csvField(value: Value): string {
    if (value === null || typeof value === "number") {
        return String(value ?? "").replace(".", localization.decimalPoint);
    }
    // The apostrophe keeps a spreadsheet from running text as a formula, as in Odoo's own export.
    const text = FORMULA_START.test(value) ? `'${value}` : value;
    return `"${text.replace(QUOTE, '""')}"`;
}

/** As a spreadsheet in the viewer's language reads it. The notes follow an empty line. */
export function toCsv(table: DataTable): string {
    const separator = localization.decimalPoint === "," ? ";" : ",";
    const notes = table.notes?.length ? [[], ...table.notes.map((note) => [note])] : [];
    return [...values(table, ({ value }) => value), ...notes]
        .map((row) => row.map(csvField).join(separator) + "\r\n")
        .join("");
}

export function saveCsv(name: string, table: DataTable) {
    // Without the mark, Excel does not read the file as UTF-8.
    const file = new Blob([BYTE_ORDER_MARK, toCsv(table)], { type: "text/csv" });
    return downloadFile(file, `${fileName(name)}.csv`, file.type);
}

export function saveXlsx(name: string, table: DataTable) {
    const formats = table.columns.map(({ format }) => format ?? "General");
    const rows = values(table, ({ date, value }) => date ?? value);
    const content = JSON.stringify({ title: fileName(name), rows, formats, notes: table.notes });
    return download({ url: "/web_owlboard/xlsx", data: { table: new Blob([content]) } });
}
