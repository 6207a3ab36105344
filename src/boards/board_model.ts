import { markRaw } from "@odoo/owl";
import type { ORM } from "@web/core/orm_service";
import { comparisonFromText } from "@web_owlboard/core/comparisons";
import { failureMessage } from "@web_owlboard/core/failures";
import { periodFromText, periodToText } from "@web_owlboard/core/periods";
import type { BoardComparison, Period } from "@web_owlboard/core/types";
import type { BoardLocation } from "@web_owlboard/loader/location";
import { PERIOD_FIELD } from "@web_owlboard/tiles/explore/picks";
import type { Scope } from "@web_owlboard/tiles/registry";
import { choicesFromText, choicesToText, keyOf } from "./filters/choices";
import type { Choice, FilterField } from "./filters/choices";
import { resolveFilters } from "./filters/resolve";
import type { BoardFilter } from "./filters/resolve";
import type { Board, BoardSummary, Dashboard } from "./types";

/** The board's own filters come first, chosen or not. */
function withKept(choices: Choice[], kept: FilterField[]): Choice[] {
    const all = [...kept.map((item) => ({ ...item, values: [] })), ...choices];
    return [...new Map<string, Choice>(all.map((item) => [keyOf(item), item])).values()];
}

/** Days picked in a tile would go on overruling a new period. */
function undated<T extends Choice>(choices: T[]): T[] {
    return choices.filter(({ field }) => field !== PERIOD_FIELD);
}

function filterState(scope: Scope, resolved: BoardFilter[]) {
    const filters = resolved.filter((item) => item.values.length || item.tileId === undefined);
    return {
        filters: markRaw(filters),
        choices: filters.map(({ model, field, values, tileId }) => ({
            model,
            field,
            values,
            tileId,
        })),
        scope: markRaw({ ...scope, filters: filters.filter(({ values }) => values.length) }),
    };
}

/** Which board is open, for which period, comparison and filters. The tiles fetch their own figures. */
export class BoardModel {
    boards: BoardSummary[] = [];
    sections: Dashboard["sections"];
    board: Board | null = null;
    /** Replaced, never changed, so that tiles notice. */
    scope: Scope = markRaw({});
    failure: string | null = null;
    /** What the viewer has asked for, which is ahead of `filters` while the server answers. */
    choices: Choice[] = [];
    filters: BoardFilter[] = [];
    private kept: FilterField[] = [];

    private readonly orm: ORM;
    private requested: BoardLocation = {};
    private turn = 0;
    private filterTurn = 0;

    constructor(orm: ORM) {
        this.orm = markRaw(orm);
    }

    get location(): BoardLocation {
        const { period, compare } = this.scope;
        const chosen = this.filters.filter((item) => item.values.length || !this.isKept(item));
        return this.board && period
            ? {
                  resId: this.board.id,
                  period: periodToText(period),
                  compare: compare === this.board.compare ? undefined : compare,
                  filters: choicesToText(chosen),
              }
            : this.requested;
    }

    /** Resolves to false if another board has been asked for meanwhile. */
    async open(location: BoardLocation, pending?: Promise<unknown>): Promise<boolean> {
        const turn = ++this.turn;
        pending ??= this.orm.call("owlboard.board", "read_dashboard", [location.resId ?? false]);
        const outcome = await pending
            .then((answer) => this.stateFor(answer as Dashboard, location))
            .catch((error: unknown) => ({ board: null, failure: failureMessage(error) }));
        if (turn === this.turn) {
            Object.assign(this, outcome, { requested: location });
        }
        return turn === this.turn;
    }

    readAgain(): Promise<Dashboard> {
        const orm = this.orm.silent as ORM;
        return orm.call("owlboard.board", "read_dashboard", [this.board?.id ?? false]);
    }

    private async stateFor({ boards, sections, board }: Dashboard, location: BoardLocation) {
        const period = periodFromText(location.period) ?? board?.period;
        const compare = comparisonFromText(location.compare) ?? board?.compare;
        const kept = board?.filters ?? [];
        // Filters that were meant for a lost board are not put on the one shown instead.
        const isMeant = !location.resId || location.resId === board?.id;
        const choices = withKept(choicesFromText(isMeant ? location.filters : undefined), kept);
        const filters = board ? await resolveFilters(this.orm, board, choices) : [];
        const state = filterState({ period, compare }, filters);
        return { ...state, boards, sections, board: board && markRaw(board), kept, failure: null };
    }

    /** Resolves to false if other filters or another board have been asked for meanwhile. */
    async setFilters(choices: Choice[]): Promise<boolean> {
        const { board } = this;
        const turn = ++this.filterTurn;
        const isCurrent = () => turn === this.filterTurn && board === this.board;
        const { period } = this.scope;
        this.choices = withKept(choices, this.kept);
        let { filters } = this;
        try {
            filters = board ? await resolveFilters(this.orm, board, this.choices) : [];
        } finally {
            // After a failure, this takes the choices back to what is shown.
            if (isCurrent()) {
                const kept = period === this.scope.period ? filters : undated(filters);
                Object.assign(this, filterState(this.scope, kept));
            }
        }
        return isCurrent();
    }

    isKept(filter: FilterField): boolean {
        return this.kept.some((item) => keyOf(item) === keyOf(filter));
    }

    async keep({ model, field }: FilterField, keep: boolean) {
        await this.orm.call("owlboard.board", "keep_filter", [this.board?.id, model, field, keep]);
        const others = this.kept.filter((item) => keyOf(item) !== keyOf({ model, field }));
        this.kept = keep ? [...others, { model, field }] : others;
    }

    setPeriod(period: Period) {
        const state = filterState({ ...this.scope, period }, undated(this.filters));
        Object.assign(this, state, { choices: undated(this.choices) });
    }

    setComparison(compare: BoardComparison) {
        this.scope = markRaw({ ...this.scope, compare });
    }

    refresh() {
        this.scope = markRaw({ ...this.scope, revision: (this.scope.revision ?? 0) + 1 });
    }
}
