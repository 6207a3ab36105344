// Generated from src/targets/targets_model.ts by build.mjs. Do not edit.
import { failureMessage } from "@web_owlboard/core/failures";
import { loadOffers } from "@web_owlboard/core/indicators";
import { paste } from "@web_owlboard/targets/pasting";
import { TargetGrid } from "@web_owlboard/targets/target_grid";
const MODEL = "owlboard.target";
export class TargetsModel {
  offers = [];
  choice = { indicator: "", year: luxon.DateTime.now().year, dimension: "", step: false };
  grid = null;
  problems = [];
  isBusy = false;
  turn = 0;
  orm;
  constructor(orm) {
    this.orm = orm;
  }
  get offer() {
    return this.offers.find(({ key }) => key === this.choice.indicator);
  }
  async start(wanted) {
    await this.attempt(async () => {
      this.offers = await loadOffers(this.orm);
    });
    const { offers } = this;
    const offer = offers.find(({ key }) => key === wanted.indicator) ?? offers.find((it) => it.has_targets) ?? offers.find(({ key }) => key === "sale.revenue") ?? offers[0];
    if (offer) {
      await this.open({ ...wanted, indicator: offer.key });
    }
    const [setBy] = this.grid?.stored.set_by ?? [];
    if (setBy && wanted.dimension === void 0) {
      await this.open({ dimension: setBy });
    }
  }
  /** Resolves to whether it went well. */
  async attempt(work) {
    Object.assign(this, { isBusy: true, problems: [] });
    await work().catch((error) => this.problems = [failureMessage(error)]);
    this.isBusy = false;
    return !this.problems.length;
  }
  open(change = {}) {
    const turn = ++this.turn;
    this.choice = { ...this.choice, ...change };
    if (!this.offer?.dimensions.some(({ name }) => name === this.choice.dimension)) {
      this.choice.dimension = "";
    }
    const { indicator, year, dimension, step } = this.choice;
    this.grid = null;
    return this.attempt(async () => {
      const stored = await this.orm.call(MODEL, "read_grid", [
        indicator,
        year,
        dimension,
        step
      ]);
      if (turn === this.turn) {
        this.grid = new TargetGrid(stored, year);
      }
    });
  }
  async paste(text, place) {
    const { grid, choice } = this;
    const find = (names) => this.orm.call(MODEL, "find_holders", [choice.indicator, choice.dimension, names]);
    await this.attempt(
      async () => this.problems = grid ? await paste(grid, text, place, find) : []
    );
  }
  /** The cells that are no numbers are named on screen, and keep all the rest from being saved. */
  async save() {
    const { grid } = this;
    if (!grid?.changed.length || grid.faults.length) {
      return !grid?.faults.length;
    }
    const { indicator, year, dimension } = this.choice;
    const rows = grid.changed.map(({ res_id, cells }) => ({
      res_id,
      cells: cells.map(({ value }) => value)
    }));
    const args = [indicator, year, dimension, grid.stored.step, rows];
    const isSaved = await this.attempt(() => this.orm.call(MODEL, "save_grid", args));
    for (const row of isSaved ? grid.rows : []) {
      row.saved = rows.find(({ res_id }) => res_id === row.res_id)?.cells ?? row.saved;
    }
    return isSaved;
  }
}
