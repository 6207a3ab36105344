// Generated from src/tours/walk/history_model.ts by build.mjs. Do not edit.
export class HistoryModel {
  entries = [{ place: "/", scroll: 0 }];
  /** The entry in the address bar. */
  at = 0;
  /** The entry on screen. The two differ only while a move waits for an answer. */
  shownAt = 0;
  /** Where the last move leads, if it was a click on a link. */
  link;
  get shown() {
    return this.entries[this.shownAt];
  }
  get destination() {
    return this.link ?? this.entries[this.at].place;
  }
  go(steps) {
    this.at += steps;
    this.link = void 0;
  }
  click(place) {
    this.link = place;
  }
  /** The last move wins. */
  arrive() {
    if (this.link && this.link !== this.entries[this.at]?.place) {
      this.entries.splice(++this.at, Infinity, { place: this.link, scroll: 0 });
    }
    this.shownAt = this.at;
    this.link = void 0;
  }
  /** As if nothing had happened. */
  cancel() {
    this.at = this.shownAt;
    this.link = void 0;
  }
}
