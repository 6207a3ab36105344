/** A block of cells from a spreadsheet. It may bring its headings, its names and its total. */
import { _t } from "@web/core/l10n/translation";
import type { Row, TargetGrid } from "./target_grid";

export type Found = { res_id: number; name: string } | { error: string };

const QUOTED = /^"(.*)"$/s;

function linesOf(text: string): string[][] {
    const lines = text.replace(/[\r\n]+$/, "").split(/\r\n|\r|\n/);
    return lines.map((line) =>
        line.split("\t").map((it) => it.replace(QUOTED, "$1").replaceAll('""', '"')),
    );
}

/** Gives what keeps it from being pasted, in which case nothing is. Bad cells are pasted and marked. */
export async function paste(
    grid: TargetGrid,
    text: string,
    [row, column]: [number, number],
    find: (names: string[]) => Promise<Found[]>,
): Promise<string[]> {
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
                room,
            }),
        ];
    }
    let rows: Row[] = grid.rows.slice(row, row + lines.length);
    if (hasNames && grid.stored.model) {
        const found = await find(lines.map(([name = ""]) => name));
        const errors = found.flatMap((it) => ("error" in it ? it.error : []));
        const ids = found.map((it) => ("res_id" in it ? it.res_id : 0));
        const twice = found.find((_it, at) => ids.indexOf(ids[at] ?? 0) < at);
        if (errors.length || (twice && "name" in twice)) {
            return twice && "name" in twice
                ? [...errors, _t("“%s” is there twice.", twice.name)]
                : errors;
        }
        rows = found.flatMap((it) => ("res_id" in it ? grid.rowFor(it.res_id, it.name) : []));
    }
    if (rows.length < lines.length) {
        return [
            _t("You pasted %(given)s rows, where there is room for %(room)s.", {
                given: lines.length,
                room: rows.length,
            }),
        ];
    }
    rows.forEach(({ cells }, at) => {
        const block = blocks[at] ?? [];
        cells.splice(first, block.length, ...block.map((cell) => grid.read(cell)));
    });
    return [];
}

/** A last cell beyond the columns is dropped if it is the sum of the others. */
function withoutTotal(grid: TargetGrid, cells: string[]): string[] {
    const values = cells.map((cell) => grid.read(cell).value ?? 0);
    const rest = values.slice(0, -1).reduce((sum, value) => sum + value, 0);
    const isTotal =
        cells.length === grid.columns.length + 1 && Math.abs(rest - Number(values.at(-1))) < 1;
    return isTotal ? cells.slice(0, -1) : cells;
}
