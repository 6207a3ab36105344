import { user } from "@web/core/user";
import type { Cell, DataTable } from "../table_types";

export interface Sort {
    /** The column's label, which outlasts a change of the columns beside it. */
    label: string;
    descending: boolean;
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
