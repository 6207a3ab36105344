import type { Value } from "@web_owlboard/core/types";

export interface Cell {
    value: Value;
    text: string;
    /** For a spreadsheet: the moment that the text stands for, and how to write it. */
    date?: { date: string; format: string };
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
    /** What it is of: its period, filters and companies. */
    notes?: string[];
}
