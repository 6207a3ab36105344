/** An indicator's `definition`, as docs/reference/indicators.md describes it. */
import { escapeRegExp } from "@web/core/utils/strings";
import type { Offer } from "@web_owlboard/core/indicators";
import type { Query } from "@web_owlboard/core/types";

export type Dimensions = Record<string, string>;

export interface Lines {
    model: string;
    measure?: string;
    dimensions?: Dimensions;
}

export interface Definition extends Pick<
    Query,
    "model" | "measure" | "domain" | "date_field" | "rate" | "balance" | "negate"
> {
    formula?: string;
    dimensions?: Dimensions;
    lines?: Lines;
    past?: object;
}

/** The answer of `owlboard.indicator.get_dimensions`. */
export interface Vocabulary {
    words: { name: string; label: string; relation: string }[];
    names: Record<string, string>;
    /** Those of the first indicator on the model. */
    usual: Dimensions;
    /** The word for each path that some indicator on the model has. */
    known: Record<string, string>;
}

const KEY = /[a-z]\w*(?:\.[a-z]\w*)+/g;

export const keysIn = (formula: string): string[] => [...new Set(formula.match(KEY))];

type Named = Pick<Offer, "key" | "name">;

/** A name that two indicators share cannot stand for either. */
const withOwnName = (offers: Named[]) =>
    offers.filter(
        ({ key, name }) =>
            !offers.some((it) => it.key !== key && it.name.toLowerCase() === name.toLowerCase()),
    );

export function inWords(formula: string, offers: Named[]): string {
    const named = withOwnName(offers);
    return formula.replace(KEY, (key) => named.find((it) => it.key === key)?.name ?? key);
}

export function inKeys(words: string, offers: Named[]): string {
    const named = withOwnName(offers).sort((a, b) => b.name.length - a.name.length);
    const names = named.map(({ name }) => escapeRegExp(name)).join("|");
    const pattern = new RegExp(String.raw`(?<![\p{L}\w.])(?:${names})(?![\p{L}\w.])`, "giu");
    const keyOf = (text: string) =>
        named.find(({ name }) => name.toLowerCase() === text.toLowerCase())?.key;
    return words.replace(pattern, (text) => keyOf(text) ?? text);
}

/** What is neither an indicator, a number nor a function. */
export function unknownWords(formula: string): string[] {
    const words = formula.replace(KEY, "+").match(/\p{L}[^-+*/(),]*/gu) ?? [];
    return words.map((word) => word.trim()).filter((word) => !["min", "max", "abs"].includes(word));
}

/** With its model in it, so that it does not pass for another model's field of that name. */
export const ownKey = (model: string, path: string) => `${model}.${path}`.replaceAll(".", "_");
