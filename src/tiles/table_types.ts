import type { Domain, Figure, Value } from "@web_owlboard/core/types";
import type { Change } from "./change";
import type { PaceWords } from "./pace";

/** As `openRecords` takes them. */
export type Lead = [domain: Domain, label?: string, from?: Figure];

export interface Cell {
    value: Value;
    text: string;
    /** For a spreadsheet: the moment that the text stands for, and how to write it. */
    date?: { date: string; format: string };
    /** Its records. Without them, a click opens those of the row's first cell. */
    lead?: Lead;
    change?: Change;
    pace?: PaceWords;
    /** For the bar behind it: its size against the largest, from 0 to 1. */
    bar?: number;
    /** What to sort by, if not its value. */
    rank?: number;
}

export interface Column {
    label: string;
    /** Shorter, for where the cells show their currency. */
    title?: string;
    /** As spreadsheets write it. Only a column of numbers has one. */
    format?: string;
    /** What the engine's `order` calls it. */
    subject?: string;
    /** A narrow tile does without it. */
    isDetail?: boolean;
    isTotal?: boolean;
}

export interface DataTable {
    columns: Column[];
    rows: Cell[][];
    /** The last of the rows stands for all the further groups. */
    hasOthers?: boolean;
    total?: Cell[];
    /** What it is of: its period, filters and companies. */
    notes?: string[];
}

/** The rows of the grid that show so many lines of a table, with its headings and its ends. */
export const heightForLines = (lines = 10) => Math.ceil((Math.min(lines, 15) + 5) * 0.47);

/** The columns of the grid that show so many of a table. */
export const widthForColumns = (columns: number) => (columns > 6 ? 12 : columns > 4 ? 8 : 6);
