import type { ORM } from "@web/core/orm_service";
import { failureMessage } from "@web_owlboard/core/failures";
import { loadOffers } from "@web_owlboard/core/indicators";
import type { Offer } from "@web_owlboard/core/indicators";
import { paste } from "./pasting";
import { TargetGrid } from "./target_grid";
import type { Step, StoredGrid } from "./target_grid";

const MODEL = "owlboard.target";

export interface Choice {
    indicator: string;
    year: number;
    /** Empty for the company. */
    dimension: string;
    step: Step | false;
}

/** Which year of which indicator is open, and its way to the server. */
export class TargetsModel {
    offers: Offer[] = [];
    choice: Choice = { indicator: "", year: luxon.DateTime.now().year, dimension: "", step: false };
    grid: TargetGrid | null = null;
    problems: string[] = [];
    isBusy = false;
    private turn = 0;
    private readonly orm: ORM;

    constructor(orm: ORM) {
        this.orm = orm;
    }

    get offer(): Offer | undefined {
        return this.offers.find(({ key }) => key === this.choice.indicator);
    }

    async start(wanted: Partial<Choice>) {
        await this.attempt(async () => {
            this.offers = await loadOffers(this.orm);
        });
        const { offers } = this;
        const offer =
            offers.find(({ key }) => key === wanted.indicator) ??
            offers.find((it) => it.has_targets) ??
            offers.find(({ key }) => key === "sale.revenue") ??
            offers[0];
        if (offer) {
            await this.open({ ...wanted, indicator: offer.key });
        }
        const [setBy] = this.grid?.stored.set_by ?? [];
        if (setBy && wanted.dimension === undefined) {
            await this.open({ dimension: setBy });
        }
    }

    /** Resolves to whether it went well. */
    private async attempt(work: () => Promise<unknown>): Promise<boolean> {
        Object.assign(this, { isBusy: true, problems: [] });
        await work().catch((error: unknown) => (this.problems = [failureMessage(error)]));
        this.isBusy = false;
        return !this.problems.length;
    }

    open(change: Partial<Choice> = {}): Promise<boolean> {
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
                step,
            ]);
            if (turn === this.turn) {
                this.grid = new TargetGrid(stored as StoredGrid, year);
            }
        });
    }

    async paste(text: string, place: [number, number]) {
        const { grid, choice } = this;
        const find = (names: string[]) =>
            this.orm.call(MODEL, "find_holders", [choice.indicator, choice.dimension, names]);
        await this.attempt(
            async () => (this.problems = grid ? await paste(grid, text, place, find) : []),
        );
    }

    /** The cells that are no numbers are named on screen, and keep all the rest from being saved. */
    async save(): Promise<boolean> {
        const { grid } = this;
        if (!grid?.changed.length || grid.faults.length) {
            return !grid?.faults.length;
        }
        const { indicator, year, dimension } = this.choice;
        const rows = grid.changed.map(({ res_id, cells }) => ({
            res_id,
            cells: cells.map(({ value }) => value),
        }));
        const args = [indicator, year, dimension, grid.stored.step, rows];
        const isSaved = await this.attempt(() => this.orm.call(MODEL, "save_grid", args));
        for (const row of isSaved ? grid.rows : []) {
            row.saved = rows.find(({ res_id }) => res_id === row.res_id)?.cells ?? row.saved;
        }
        return isSaved;
    }
}
