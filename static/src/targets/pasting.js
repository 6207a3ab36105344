// Generated from src/targets/pasting.ts by build.mjs. Do not edit.
import { _t } from "@web/core/l10n/translation";
const QUOTED = /^"(.*)"$/s;
function linesOf(text) {
  const lines = text.replace(/[\r\n]+$/, "").split(/\r\n|\r|\n/);
  return lines.map(
    (line) => line.split("	").map((it) => it.replace(QUOTED, "$1").replaceAll('""', '"'))
  );
}
export async function paste(grid, text, [row, column], find) {
  const isWord = (cell = "") => /\p{L}{2}|^\p{L}\d/u.test(cell) && Boolean(grid.read(cell).error);
  let lines = linesOf(text);
  const [, ...heads] = lines[0] ?? [];
  if (lines.length > 1 && heads.length && heads.every(isWord)) {
    lines = lines.slice(1);
  }
  const hasNames = lines.every((line) => line.length > 1 && isWord(line[0]));
  const first = hasNames ? 0 : column;
  const blocks = lines.map((line) => withoutTotal(grid, line.slice(Number(hasNames))));
  const width = Math.max(...blocks.map(({ length }) => length));
  if (first + width > grid.columns.length) {
    const room = grid.columns.length - first;
    return [
      _t("You pasted %(given)s columns, where there is room for %(room)s.", {
        given: width,
        room
      })
    ];
  }
  let rows = grid.rows.slice(row, row + lines.length);
  if (hasNames && grid.stored.model) {
    const found = await find(lines.map(([name = ""]) => name));
    const errors = found.flatMap((it) => "error" in it ? it.error : []);
    const ids = found.map((it) => "res_id" in it ? it.res_id : 0);
    const twice = found.find((_it, at) => ids.indexOf(ids[at] ?? 0) < at);
    if (errors.length || twice && "name" in twice) {
      return twice && "name" in twice ? [...errors, _t("“%s” is there twice.", twice.name)] : errors;
    }
    rows = found.flatMap((it) => "res_id" in it ? grid.rowFor(it.res_id, it.name) : []);
  }
  if (rows.length < lines.length) {
    return [
      _t("You pasted %(given)s rows, where there is room for %(room)s.", {
        given: lines.length,
        room: rows.length
      })
    ];
  }
  rows.forEach(({ cells }, at) => {
    const block = blocks[at] ?? [];
    cells.splice(first, block.length, ...block.map((cell) => grid.read(cell)));
  });
  return [];
}
function withoutTotal(grid, cells) {
  const values = cells.map((cell) => grid.read(cell).value ?? 0);
  const rest = values.slice(0, -1).reduce((sum, value) => sum + value, 0);
  const isTotal = cells.length === grid.columns.length + 1 && Math.abs(rest - Number(values.at(-1))) < 1;
  return isTotal ? cells.slice(0, -1) : cells;
}
