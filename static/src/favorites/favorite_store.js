// Generated from src/favorites/favorite_store.ts by build.mjs. Do not edit.
import { markRaw } from "@odoo/owl";
import { failureMessage } from "@web_owlboard/core/failures";
const MODEL = "owlboard.favorite";
export const keyOf = ({ res_model, res_id }) => "".concat(res_model, ",").concat(res_id);
export class FavoriteStore {
  starred = {};
  /** Null until it is first loaded. */
  list = null;
  failure = null;
  /** Rises when the list is outdated. */
  revision = 0;
  orm;
  /** One change at a time, so that the last click wins on the server too. */
  queue = markRaw({
    last: Promise.resolve(),
    size: 0,
    turn: 0
  });
  constructor(orm, idsByModel) {
    this.orm = markRaw(orm);
    for (const [res_model, ids] of Object.entries(idsByModel)) {
      ids.forEach((res_id) => this.starred[keyOf({ res_model, res_id })] = true);
    }
  }
  get isEmpty() {
    return !Object.values(this.starred).includes(true);
  }
  has(record) {
    return this.starred[keyOf(record)] ?? false;
  }
  idsOf(model) {
    return Object.entries(this.starred).flatMap(([key, isStarred]) => {
      const [name, id] = key.split(",");
      return isStarred && name === model ? Number(id) : [];
    });
  }
  async load() {
    const turn = ++this.queue.turn;
    await this.queue.last;
    const outcome = await this.orm.silent.call(MODEL, "get_favorites").then(
      (list) => ({ list: markRaw(list), failure: null }),
      (error) => ({ failure: failureMessage(error) })
    );
    if (turn === this.queue.turn) {
      Object.assign(this, outcome);
      if ("list" in outcome) {
        outcome.list.forEach((item) => this.starred[keyOf(item)] = true);
      }
    }
  }
  async set(record, value, place) {
    const key = keyOf(record);
    this.starred[key] = value;
    try {
      await this.send("set_favorite", record.res_model, record.res_id, value, place);
    } catch (error) {
      this.starred[key] = !value;
      throw error;
    }
  }
  async reorder(list) {
    this.list = markRaw(list);
    await this.send(
      "reorder",
      list.map(({ res_model, res_id }) => [res_model, res_id])
    );
  }
  /** From the bus: another tab's change, or the echo of one's own, which later ones outrank. */
  hear({ value, ...record }) {
    if (!this.queue.size && value !== void 0) {
      this.starred[keyOf(record)] = value;
    }
    this.revision++;
  }
  async send(method, ...args) {
    const { queue } = this;
    const call = queue.last.then(() => this.orm.call(MODEL, method, args));
    queue.last = call.catch(() => null);
    queue.size++;
    queue.turn++;
    try {
      await call;
    } finally {
      queue.size--;
      this.revision++;
    }
  }
}
