/** One year of targets while it is edited. A cell holds what was typed until it is a number. */
import { localization } from "@web/core/l10n/localization";
import { _t } from "@web/core/l10n/translation";
import { formatFloat } from "@web/core/utils/numbers";
import { percentScale } from "@web_owlboard/core/format";
import type { Unit } from "@web_owlboard/core/types";
import { digitsOf } from "@web_owlboard/tiles/explore/cells";
import { readNumber } from "./numbers";
import { spread } from "./spreading";

export type Step = "month" | "quarter" | "year";
type Numbers = (number | null)[];

interface StoredRow {
    res_id: number;
    name: string;
    cells: Numbers;
    last_targets: Numbers;
    last_results: Numbers;
}

/** The answer of `owlboard.target.read_grid`. */
export interface StoredGrid {
    step: Step;
    unit: Unit;
    rows: StoredRow[];
    /** The days of `last_results`. */
    last_days: { from: string; to: string };
    is_level: boolean;
    adds_up: boolean;
    model: string | false;
    /** The dimensions that have targets this year. The company's own are under the empty one. */
    set_by: string[];
}

export interface Cell {
    value: number | null;
    text: string;
    error?: string;
}

export type Row = Omit<StoredRow, "cells"> & { cells: Cell[]; saved: Numbers };

const COLUMNS: Record<Step, number> = { month: 12, quarter: 4, year: 1 };

const sum = (values: Numbers) =>
    values.some((it) => it !== null)
        ? values.reduce((all: number, it) => all + (it ?? 0), 0)
        : null;

export class TargetGrid {
    readonly stored: StoredGrid;
    readonly year: number;
    readonly columns: string[];
    rows: Row[];

    constructor(stored: StoredGrid, year: number) {
        this.stored = stored;
        this.year = year;
        const { step } = stored;
        const label = (at: number) =>
            ({
                month: () => luxon.DateTime.local(year, at + 1).toLocaleString({ month: "short" }),
                quarter: () => _t("Q%s", at + 1),
                year: () => String(year),
            })[step]();
        this.columns = Array.from({ length: COLUMNS[step] }, (_, at) => label(at));
        this.rows = stored.rows.map((row) => this.rowOf(row));
    }

    private rowOf(row: StoredRow): Row {
        return { ...row, saved: row.cells, cells: row.cells.map((value) => this.cellOf(value)) };
    }

    /** A rate of 0.5 is typed as 50. */
    private get scale(): number {
        return percentScale(this.stored.unit) || 1;
    }

    private get digits(): number {
        return percentScale(this.stored.unit) ? 1 : digitsOf(this.stored.unit);
    }

    format(value: number | null): string {
        const options = { digits: [16, Math.max(this.digits, 2)], trailingZeros: false };
        return value === null ? "" : formatFloat(value * this.scale, options);
    }

    private cellOf(value: number | null): Cell {
        return { value, text: this.format(value) };
    }

    read(text: string): Cell {
        const { decimalPoint, thousandsSep } = localization;
        const isTime = this.stored.unit.measure.unit === "hours";
        const reading = readNumber(text, {
            decimalPoint,
            thousandsSep,
            digits: this.digits,
            isTime,
        });
        if ("error" in reading) {
            return { value: null, text, error: reading.error };
        }
        if ((percentScale(this.stored.unit) ? /\p{Sc}/u : /%/).test(text)) {
            const error = _t("“%s” is not in this indicator's unit.", text.trim());
            return { value: null, text, error };
        }
        return this.cellOf(reading.value && Number((reading.value / this.scale).toPrecision(14)));
    }

    rowFor(res_id: number, name: string): Row {
        if (!this.rows.some((row) => row.res_id === res_id)) {
            const none = this.columns.map(() => null);
            this.rows.push(
                this.rowOf({ res_id, name, cells: none, last_targets: none, last_results: none }),
            );
        }
        return this.rows.find((row) => row.res_id === res_id) as Row;
    }

    /** Null for levels, which do not add up to a year. */
    yearOf({ cells }: Row): number | null {
        return this.stored.is_level ? null : sum(cells.map(({ value }) => value));
    }

    get totals(): Numbers {
        return this.columns.map((_label, at) =>
            sum(this.rows.map(({ cells }) => cells[at]?.value ?? null)),
        );
    }

    get total(): number | null {
        return sum(this.rows.map((row) => this.yearOf(row)));
    }

    /** Those whose results count for the company, while its total has no target for them. */
    get leftOut(): string[] {
        const empty = this.rows.filter(({ cells }) => cells.every(({ value }) => value === null));
        const isSummed = this.stored.adds_up && !this.stored.set_by.includes("");
        return isSummed && empty.length < this.rows.length ? empty.map(({ name }) => name) : [];
    }

    /** A row with no last year takes the seasons of all the others. A level holds all year. */
    spreadYear(row: Row, total: number | null, bySeasons: boolean) {
        const all = this.columns.map((_label, at) =>
            sum(this.rows.map((it) => it.last_results[at] ?? null)),
        );
        const seasons = [row.last_results, all].find((own) => own.some((it) => Number(it) > 0));
        const weights = (bySeasons && seasons) || this.columns.map(() => 1);
        const parts =
            total === null || this.stored.is_level
                ? weights.map(() => total)
                : spread(total, weights, this.digits);
        row.cells = parts.map((value) => this.cellOf(value));
    }

    /** Gives how many rows had a last year to copy. The others stay as they are. */
    copyLastYear(source: "last_targets" | "last_results", percent: number): number {
        const raised = (value: number) =>
            Number((value * this.scale * (1 + percent / 100)).toFixed(this.digits)) / this.scale;
        const rows = this.rows.filter((row) => row[source].some(Boolean));
        for (const row of rows) {
            row.cells = row[source].map((value) => this.cellOf(value && raised(value)));
        }
        return rows.length;
    }

    /** Each bad cell by its row and column. */
    get faults(): string[] {
        return this.rows.flatMap(({ name, cells }) =>
            cells.flatMap(({ error }, at) =>
                error
                    ? _t("%(row)s, %(column)s: %(error)s", {
                          row: name,
                          column: this.columns[at],
                          error,
                      })
                    : [],
            ),
        );
    }

    get changed(): Row[] {
        return this.rows.filter(({ cells, saved }) =>
            cells.some(({ value, error }, at) => error || value !== saved[at]),
        );
    }
}
