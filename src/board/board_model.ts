import { markRaw } from "@odoo/owl";
import type { ORM } from "@web/core/orm_service";
import { failureMessage } from "@web_owlboard/core/failures";
import { periodFromText, periodToText } from "@web_owlboard/core/periods";
import type { Period } from "@web_owlboard/core/types";
import type { BoardLocation } from "@web_owlboard/loader/location";
import type { Scope } from "@web_owlboard/tiles/registry";
import type { Board, BoardSummary, Dashboard } from "./types";

/** Which board is open, and for which period. The tiles fetch their own figures. */
export class BoardModel {
    boards: BoardSummary[] = [];
    board: Board | null = null;
    /** Replaced, never changed, so that tiles notice. */
    scope: Scope = markRaw({});
    failure: string | null = null;

    private readonly orm: ORM;
    private requested: BoardLocation = {};
    private turn = 0;

    constructor(orm: ORM) {
        this.orm = markRaw(orm);
    }

    get location(): BoardLocation {
        const { period } = this.scope;
        return this.board && period
            ? { resId: this.board.id, period: periodToText(period) }
            : this.requested;
    }

    /** Resolves to false if another board has been asked for meanwhile. */
    async open(location: BoardLocation, pending?: Promise<unknown>): Promise<boolean> {
        const turn = ++this.turn;
        pending ??= this.orm.call("owlboard.board", "read_dashboard", [location.resId ?? false]);
        const outcome = await pending.then(
            (answer) => this.stateFor(answer as Dashboard, location),
            (error: unknown) => ({ board: null, failure: failureMessage(error) }),
        );
        if (turn === this.turn) {
            Object.assign(this, outcome, { requested: location });
        }
        return turn === this.turn;
    }

    private stateFor({ boards, board }: Dashboard, location: BoardLocation) {
        const period = periodFromText(location.period) ?? board?.period;
        const scope = markRaw({ period });
        return { boards, board: board && markRaw(board), scope, failure: null };
    }

    setPeriod(period: Period) {
        this.scope = markRaw({ ...this.scope, period });
    }

    refresh() {
        this.scope = markRaw({ ...this.scope, revision: (this.scope.revision ?? 0) + 1 });
    }
}
