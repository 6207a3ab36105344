// Generated from src/targets/target_grid.ts by build.mjs. Do not edit.
import { localization } from "@web/core/l10n/localization";
import { _t } from "@web/core/l10n/translation";
import { formatFloat } from "@web/core/utils/numbers";
import { percentScale } from "@web_owlboard/core/format";
import { digitsOf } from "@web_owlboard/tiles/explore/cells";
import { readNumber } from "@web_owlboard/targets/numbers";
import { spread } from "@web_owlboard/targets/spreading";
const COLUMNS = { month: 12, quarter: 4, year: 1 };
const sum = (values) => values.some((it) => it !== null) ? values.reduce((all, it) => all + (it ?? 0), 0) : null;
export class TargetGrid {
  stored;
  year;
  columns;
  rows;
  constructor(stored, year) {
    this.stored = stored;
    this.year = year;
    const { step } = stored;
    const label = (at) => ({
      month: () => luxon.DateTime.local(year, at + 1).toLocaleString({ month: "short" }),
      quarter: () => _t("Q%s", at + 1),
      year: () => String(year)
    })[step]();
    this.columns = Array.from({ length: COLUMNS[step] }, (_, at) => label(at));
    this.rows = stored.rows.map((row) => this.rowOf(row));
  }
  rowOf(row) {
    return { ...row, saved: row.cells, cells: row.cells.map((value) => this.cellOf(value)) };
  }
  /** A rate of 0.5 is typed as 50. */
  get scale() {
    return percentScale(this.stored.unit) || 1;
  }
  get digits() {
    return percentScale(this.stored.unit) ? 1 : digitsOf(this.stored.unit);
  }
  format(value) {
    const options = { digits: [16, Math.max(this.digits, 2)], trailingZeros: false };
    return value === null ? "" : formatFloat(value * this.scale, options);
  }
  cellOf(value) {
    return { value, text: this.format(value) };
  }
  read(text) {
    const { decimalPoint, thousandsSep } = localization;
    const isTime = this.stored.unit.measure.unit === "hours";
    const reading = readNumber(text, {
      decimalPoint,
      thousandsSep,
      digits: this.digits,
      isTime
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
  rowFor(res_id, name) {
    if (!this.rows.some((row) => row.res_id === res_id)) {
      const none = this.columns.map(() => null);
      this.rows.push(
        this.rowOf({ res_id, name, cells: none, last_targets: none, last_results: none })
      );
    }
    return this.rows.find((row) => row.res_id === res_id);
  }
  /** Null for levels, which do not add up to a year. */
  yearOf({ cells }) {
    return this.stored.is_level ? null : sum(cells.map(({ value }) => value));
  }
  get totals() {
    return this.columns.map(
      (_label, at) => sum(this.rows.map(({ cells }) => cells[at]?.value ?? null))
    );
  }
  get total() {
    return sum(this.rows.map((row) => this.yearOf(row)));
  }
  /** Those whose results count for the company, while its total has no target for them. */
  get leftOut() {
    const empty = this.rows.filter(({ cells }) => cells.every(({ value }) => value === null));
    const isSummed = this.stored.adds_up && !this.stored.set_by.includes("");
    return isSummed && empty.length < this.rows.length ? empty.map(({ name }) => name) : [];
  }
  /** A row with no last year takes the seasons of all the others. A level holds all year. */
  spreadYear(row, total, bySeasons) {
    const all = this.columns.map(
      (_label, at) => sum(this.rows.map((it) => it.last_results[at] ?? null))
    );
    const seasons = [row.last_results, all].find((own) => own.some((it) => Number(it) > 0));
    const weights = bySeasons && seasons || this.columns.map(() => 1);
    const parts = total === null || this.stored.is_level ? weights.map(() => total) : spread(total, weights, this.digits);
    row.cells = parts.map((value) => this.cellOf(value));
  }
  /** Gives how many rows had a last year to copy. The others stay as they are. */
  copyLastYear(source, percent) {
    const raised = (value) => Number((value * this.scale * (1 + percent / 100)).toFixed(this.digits)) / this.scale;
    const rows = this.rows.filter((row) => row[source].some(Boolean));
    for (const row of rows) {
      row.cells = row[source].map((value) => this.cellOf(value && raised(value)));
    }
    return rows.length;
  }
  /** Each bad cell by its row and column. */
  get faults() {
    return this.rows.flatMap(
      ({ name, cells }) => cells.flatMap(
        ({ error }, at) => error ? _t("%(row)s, %(column)s: %(error)s", {
          row: name,
          column: this.columns[at],
          error
        }) : []
      )
    );
  }
  get changed() {
    return this.rows.filter(
      ({ cells, saved }) => cells.some(({ value, error }, at) => error || value !== saved[at])
    );
  }
}
