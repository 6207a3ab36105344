/** An indicator's `definition`, as docs/reference/indicators.md describes it. */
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

export function inWords(formula: string, nameOf: (key: string) => string | undefined): string {
    return formula.replace(KEY, (key) => nameOf(key) ?? key);
}

/** With its model in it, so that it does not pass for another model's field of that name. */
export const ownKey = (model: string, path: string) => `${model}.${path}`.replaceAll(".", "_");
