import { normalize } from "@web/core/l10n/utils";

const wordsOf = (text: string) =>
    normalize(text)
        .split(/[^\p{L}\p{N}]+/u)
        .filter(Boolean);

const singular = (word: string) => word.replace(/(?<=...)s$/, "");

/**
 * The items in which each typed word starts a word, or is its plural. Odoo's fuzzy search would
 * find "Mail Blacklist" for "bill". An item's texts come by weight, the name first,
 * and a name that is all that was typed leads.
 */
export function searched<T>(items: T[], typed: string, textsOf: (item: T) => string[]): T[] {
    const wanted = wordsOf(typed).map(singular);
    const scored = items.map((item) => {
        const texts = textsOf(item).map(wordsOf);
        const places = wanted.map((start) =>
            texts.findIndex((words) => words.some((word) => word.startsWith(start))),
        );
        const score = places.reduce((sum, place) => sum + place, 0);
        const isNamed = texts[0]?.map(singular).join() === wanted.join();
        return { item, score: isNamed ? -1 : score, isFound: !places.includes(-1) };
    });
    return scored
        .filter(({ isFound }) => isFound)
        .sort((one, other) => one.score - other.score)
        .map(({ item }) => item);
}
