import { user } from "@web/core/user";
import { isSameTile } from "../dig/trail";
import type { Tile } from "../registry";
import type { Cell, DataTable } from "../table_types";

export interface Sort {
    /** The column's label, which outlasts a change of the columns beside it. */
    label: string;
    descending: boolean;
}

const leftForRecords = new Map<number | undefined, { tile: Tile; sort: Sort | null }>();

/** So that whoever comes back from a list of records finds the order that they left. */
export function leaveSort(tile: Tile, sort: Sort | null) {
    if (tile.id) {
        leftForRecords.set(tile.id, { tile, sort });
    }
}

export function resumeSort(tile: Tile): Sort | null {
    const left = leftForRecords.get(tile.id);
    leftForRecords.delete(tile.id);
    return left && isSameTile(tile, left.tile) ? left.sort : null;
}

const rankOf = (cell?: Cell) => cell?.rank ?? cell?.value ?? null;

/** What has no value comes last either way, and the others stay at the end. */
export function sorted(table: DataTable, sort: Sort | null): DataTable {
    const at = table.columns.findIndex(({ label }) => label === sort?.label);
    if (!sort || at < 0) {
        return table;
    }
    const names = new Intl.Collator(user.lang, { numeric: true });
    const groups = table.hasOthers ? table.rows.slice(0, -1) : table.rows;
    const ranked = groups
        .filter((row) => rankOf(row[at]) !== null)
        .sort((one, other) => {
            const [a, b] = [rankOf(one[at]), rankOf(other[at])];
            const order =
                typeof a === "number" && typeof b === "number"
                    ? a - b
                    : names.compare(`${a}`, `${b}`);
            return sort.descending ? -order : order;
        });
    return { ...table, rows: [...new Set([...ranked, ...table.rows])] };
}
