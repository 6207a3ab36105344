// Generated from src/board/board_model.ts by build.mjs. Do not edit.
import { markRaw } from "@odoo/owl";
import { failureMessage } from "@web_owlboard/core/failures";
import { periodFromText, periodToText } from "@web_owlboard/core/periods";
export class BoardModel {
  boards = [];
  board = null;
  /** Replaced, never changed, so that tiles notice. */
  scope = markRaw({});
  failure = null;
  orm;
  requested = {};
  turn = 0;
  constructor(orm) {
    this.orm = markRaw(orm);
  }
  get location() {
    const { period } = this.scope;
    return this.board && period ? { resId: this.board.id, period: periodToText(period) } : this.requested;
  }
  /** Resolves to false if another board has been asked for meanwhile. */
  async open(location, pending) {
    const turn = ++this.turn;
    pending ??= this.orm.call("owlboard.board", "read_dashboard", [location.resId ?? false]);
    const outcome = await pending.then(
      (answer) => this.stateFor(answer, location),
      (error) => ({ board: null, failure: failureMessage(error) })
    );
    if (turn === this.turn) {
      Object.assign(this, outcome, { requested: location });
    }
    return turn === this.turn;
  }
  stateFor({ boards, board }, location) {
    const period = periodFromText(location.period) ?? board?.period;
    const scope = markRaw({ period });
    return { boards, board: board && markRaw(board), scope, failure: null };
  }
  setPeriod(period) {
    this.scope = markRaw({ ...this.scope, period });
  }
  refresh() {
    this.scope = markRaw({ ...this.scope, revision: (this.scope.revision ?? 0) + 1 });
  }
}
