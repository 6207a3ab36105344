// Generated from src/boards/board_model.ts by build.mjs. Do not edit.
import { markRaw } from "@odoo/owl";
import { comparisonFromText } from "@web_owlboard/core/comparisons";
import { failureMessage } from "@web_owlboard/core/failures";
import { periodFromText, periodToText } from "@web_owlboard/core/periods";
import { PERIOD_FIELD } from "@web_owlboard/tiles/explore/picks";
import { choicesFromText, choicesToText, keyOf } from "@web_owlboard/boards/filters/choices";
import { resolveFilters } from "@web_owlboard/boards/filters/resolve";
function withKept(choices, kept) {
  const all = [...kept.map((item) => ({ ...item, values: [] })), ...choices];
  return [...new Map(all.map((item) => [keyOf(item), item])).values()];
}
function undated(choices) {
  return choices.filter(({ field }) => field !== PERIOD_FIELD);
}
function filterState(scope, resolved) {
  const filters = resolved.filter((item) => item.values.length || item.tileId === void 0);
  return {
    filters: markRaw(filters),
    choices: filters.map(({ model, field, values, tileId }) => ({
      model,
      field,
      values,
      tileId
    })),
    scope: markRaw({ ...scope, filters: filters.filter(({ values }) => values.length) })
  };
}
export class BoardModel {
  boards = [];
  sections;
  board = null;
  /** Replaced, never changed, so that tiles notice. */
  scope = markRaw({});
  failure = null;
  /** What the viewer has asked for, which is ahead of `filters` while the server answers. */
  choices = [];
  filters = [];
  kept = [];
  orm;
  requested = {};
  turn = 0;
  filterTurn = 0;
  constructor(orm) {
    this.orm = markRaw(orm);
  }
  get location() {
    const { period, compare } = this.scope;
    const chosen = this.filters.filter((item) => item.values.length || !this.isKept(item));
    return this.board && period ? {
      resId: this.board.id,
      period: periodToText(period),
      compare: compare === this.board.compare ? void 0 : compare,
      filters: choicesToText(chosen)
    } : this.requested;
  }
  /** Resolves to false if another board has been asked for meanwhile. */
  async open(location, pending) {
    const turn = ++this.turn;
    pending ??= this.orm.call("owlboard.board", "read_dashboard", [location.resId ?? false]);
    const outcome = await pending.then((answer) => this.stateFor(answer, location)).catch((error) => ({ board: null, failure: failureMessage(error) }));
    if (turn === this.turn) {
      Object.assign(this, outcome, { requested: location });
    }
    return turn === this.turn;
  }
  readAgain() {
    const orm = this.orm.silent;
    return orm.call("owlboard.board", "read_dashboard", [this.board?.id ?? false]);
  }
  async stateFor({ boards, sections, board }, location) {
    const period = periodFromText(location.period) ?? board?.period;
    const compare = comparisonFromText(location.compare) ?? board?.compare;
    const kept = board?.filters ?? [];
    const isMeant = !location.resId || location.resId === board?.id;
    const choices = withKept(choicesFromText(isMeant ? location.filters : void 0), kept);
    const filters = board ? await resolveFilters(this.orm, board, choices) : [];
    const state = filterState({ period, compare }, filters);
    return { ...state, boards, sections, board: board && markRaw(board), kept, failure: null };
  }
  /** Resolves to false if other filters or another board have been asked for meanwhile. */
  async setFilters(choices) {
    const { board } = this;
    const turn = ++this.filterTurn;
    const isCurrent = () => turn === this.filterTurn && board === this.board;
    const { period } = this.scope;
    this.choices = withKept(choices, this.kept);
    let { filters } = this;
    try {
      filters = board ? await resolveFilters(this.orm, board, this.choices) : [];
    } finally {
      if (isCurrent()) {
        const kept = period === this.scope.period ? filters : undated(filters);
        Object.assign(this, filterState(this.scope, kept));
      }
    }
    return isCurrent();
  }
  isKept(filter) {
    return this.kept.some((item) => keyOf(item) === keyOf(filter));
  }
  async keep({ model, field }, keep) {
    await this.orm.call("owlboard.board", "keep_filter", [this.board?.id, model, field, keep]);
    const others = this.kept.filter((item) => keyOf(item) !== keyOf({ model, field }));
    this.kept = keep ? [...others, { model, field }] : others;
  }
  setPeriod(period) {
    const state = filterState({ ...this.scope, period }, undated(this.filters));
    Object.assign(this, state, { choices: undated(this.choices) });
  }
  setComparison(compare) {
    this.scope = markRaw({ ...this.scope, compare });
  }
  refresh() {
    this.scope = markRaw({ ...this.scope, revision: (this.scope.revision ?? 0) + 1 });
  }
}
