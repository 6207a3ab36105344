export interface ModelEntry {
    /** A path in the reading room with its query, or `form 5` for Odoo's own form of a book. */
    place: string;
    scroll: number;
}

/** A browser's history, as plain as can be. */
export class HistoryModel {
    entries: ModelEntry[] = [{ place: "/", scroll: 0 }];
    /** The entry in the address bar. */
    at = 0;
    /** The entry on screen. The two differ only while a move waits for an answer. */
    private shownAt = 0;
    /** Where the last move leads, if it was a click on a link. */
    private link?: string;

    get shown(): ModelEntry {
        return this.entries[this.shownAt] as ModelEntry;
    }

    get destination(): string {
        return this.link ?? (this.entries[this.at] as ModelEntry).place;
    }

    go(steps: number) {
        this.at += steps;
        this.link = undefined;
    }

    click(place: string) {
        this.link = place;
    }

    /** The last move wins. */
    arrive() {
        if (this.link && this.link !== this.entries[this.at]?.place) {
            this.entries.splice(++this.at, Infinity, { place: this.link, scroll: 0 });
        }
        this.shownAt = this.at;
        this.link = undefined;
    }

    /** As if nothing had happened. */
    cancel() {
        this.at = this.shownAt;
        this.link = undefined;
    }
}
