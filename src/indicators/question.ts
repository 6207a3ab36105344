import { markRaw } from "@odoo/owl";
import { browser } from "@web/core/browser/browser";
import { _t } from "@web/core/l10n/translation";
import type { ORM } from "@web/core/orm_service";
import { failureMessage } from "@web_owlboard/core/failures";
import { INDICATORS } from "@web_owlboard/core/indicators";
import type { Offer } from "@web_owlboard/core/indicators";
import type { Query } from "@web_owlboard/core/types";
import type { Tile } from "@web_owlboard/tiles/registry";
import { ageOf, kindFor, titleOf, withFewSeries } from "./suggestions";

const PAUSE_MS = 250;

export interface Understood {
    /** As typed. Empty for what was taken for granted. */
    words: string;
    effect:
        | "indicator"
        | "split"
        | "period"
        | "rank"
        | "limit"
        | "kind"
        | "mine"
        | "compare"
        | "value"
        | "except";
    value: unknown;
}

/** As `owlboard.indicator.ask` gives it. */
export interface Answer {
    query: Query | null;
    offer?: Offer;
    kind?: string | null;
    auto_interval?: boolean;
    understood: Understood[];
    ignored: string[];
    problems: string[];
    others: [key: string, name: string][];
}

/** Such as "Belgium", or "not Belgium". */
export function valueText(effect: Understood["effect"], value: unknown): string {
    const [, name = ""] = value as string[];
    return effect === "except" ? _t("not %s", name) : name;
}

function answerFor(offer: Offer): Answer {
    const query = { indicator: offer.key };
    return { query, offer, understood: [], ignored: [], problems: [], others: [] };
}

export function tileOf({ query, offer, kind, auto_interval, understood }: Answer): Tile | null {
    if (!query || !offer) {
        return null;
    }
    // Ages are read across, with a row for each customer.
    const [first = "", second] = query.groupby ?? [];
    const isAged = second && ageOf(offer, first) && (kind ?? "table") === "table";
    const tile = {
        name: "",
        kind: kind ?? kindFor(offer, query),
        query: isAged ? { ...query, groupby: [second, first] } : withFewSeries(offer, query),
        options: { ...(auto_interval && { auto_interval }), ...(isAged && { pivot: true }) },
    };
    const values = understood.flatMap(({ effect, value }) =>
        ["value", "except"].includes(effect) ? valueText(effect, value) : [],
    );
    const isMine = understood.some(({ effect }) => effect === "mine");
    const name = isMine ? _t("%s (mine)", titleOf(offer, tile)) : titleOf(offer, tile);
    const value = values.join(", ");
    return { ...tile, name: value ? _t("%(name)s: %(value)s", { name, value }) : name };
}

/** What is being typed, and the server's latest reading of it. */
export class Question {
    text = "";
    answer: Answer | null = null;
    failure = "";
    private readonly orm: ORM;
    private readonly onAnswer: (answer: Answer | null) => void;
    private timer?: number;
    private pending: Promise<void> = Promise.resolve();
    private turn = 0;

    constructor(orm: ORM, onAnswer: (answer: Answer | null) => void) {
        this.orm = markRaw(orm);
        this.onAnswer = onAnswer;
    }

    type(text: string) {
        this.text = text;
        this.drop();
        this.timer = browser.setTimeout(() => this.ask(), PAUSE_MS);
    }

    /** With a key, the same words are taken to be about that indicator. */
    ask(key?: string) {
        this.drop();
        this.pending = this.fetch(key);
    }

    /** For a choice from the list, which leaves nothing to understand. */
    choose(offer: Offer) {
        this.drop();
        this.text = offer.name;
        this.take(answerFor(offer));
    }

    /** Once the answer is that of all that was typed. */
    async settled(): Promise<Answer | null> {
        if (this.timer !== undefined) {
            this.ask();
        }
        const { pending } = this;
        await pending;
        return pending === this.pending && this.timer === undefined ? this.answer : this.settled();
    }

    /** An answer that is still to come will be passed over. */
    drop() {
        browser.clearTimeout(this.timer);
        this.timer = undefined;
        this.turn++;
    }

    private async fetch(key?: string) {
        const { turn, text } = this;
        const args = key ? [text, key] : [text];
        try {
            const answer = text.trim() ? await this.orm.call(INDICATORS, "ask", args) : null;
            if (turn === this.turn) {
                this.take(answer as Answer | null);
            }
        } catch (error) {
            if (turn === this.turn) {
                this.take(null, failureMessage(error));
            }
        }
    }

    private take(answer: Answer | null, failure = "") {
        Object.assign(this, { answer: answer && markRaw(answer), failure });
        this.onAnswer(answer);
    }
}
