import type { Value } from "@web_owlboard/core/types";

export interface Cell {
    value: Value;
    text: string;
}

export interface Column {
    label: string;
    /** Shorter, for where the cells show their currency. */
    title?: string;
    /** As spreadsheets write it. Only a column of numbers has one. */
    format?: string;
}

export interface DataTable {
    columns: Column[];
    rows: Cell[][];
    total?: Cell[];
}
