// Generated from src/tiles/explore/files.ts by build.mjs. Do not edit.
import { localization } from "@web/core/l10n/localization";
import { download, downloadFile } from "@web/core/network/download";
const BYTE_ORDER_MARK = String.fromCharCode(65279);
const FORMULA_START = /^\s*[=+\-@]|^[\t\r]/;
const QUOTE = /"/g;
const UNFIT_FOR_FILES = /[\\/:*?"<>|\s]+/g;
export const fileName = (name) => name.replace(UNFIT_FOR_FILES, " ").trim() || "tile";
function values({ columns, rows, total }, of) {
  const body = total ? [...rows, total] : rows;
  return [columns.map(({ label }) => label), ...body.map((row) => row.map(of))];
}
function csvField(value) {
  if (value === null || typeof value === "number") {
    return String(value ?? "").replace(".", localization.decimalPoint);
  }
  const text = FORMULA_START.test(value) ? "'".concat(value) : value;
  return '"'.concat(text.replace(QUOTE, '""'), '"');
}
export function toCsv(table) {
  const separator = localization.decimalPoint === "," ? ";" : ",";
  const notes = table.notes?.length ? [[], ...table.notes.map((note) => [note])] : [];
  return [...values(table, ({ value }) => value), ...notes].map((row) => row.map(csvField).join(separator) + "\r\n").join("");
}
export function saveCsv(name, table) {
  const file = new Blob([BYTE_ORDER_MARK, toCsv(table)], { type: "text/csv" });
  return downloadFile(file, "".concat(fileName(name), ".csv"), file.type);
}
export function saveXlsx(name, table) {
  const formats = table.columns.map(({ format }) => format ?? "General");
  const rows = values(table, ({ date, value }) => date ?? value);
  const content = JSON.stringify({ title: fileName(name), rows, formats, notes: table.notes });
  return download({ url: "/web_owlboard/xlsx", data: { table: new Blob([content]) } });
}
