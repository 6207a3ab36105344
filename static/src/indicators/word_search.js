// Generated from src/indicators/word_search.ts by build.mjs. Do not edit.
import { normalize } from "@web/core/l10n/utils";
const wordsOf = (text) => normalize(text).split(/[^\p{L}\p{N}]+/u).filter(Boolean);
const singular = (word) => word.replace(/(?<=...)s$/, "");
export function searched(items, typed, textsOf) {
  const wanted = wordsOf(typed).map(singular);
  const scored = items.map((item) => {
    const texts = textsOf(item).map(wordsOf);
    const places = wanted.map(
      (start) => texts.findIndex((words) => words.some((word) => word.startsWith(start)))
    );
    const score = places.reduce((sum, place) => sum + place, 0);
    const isNamed = texts[0]?.map(singular).join() === wanted.join();
    return { item, score: isNamed ? -1 : score, isFound: !places.includes(-1) };
  });
  return scored.filter(({ isFound }) => isFound).sort((one, other) => one.score - other.score).map(({ item }) => item);
}
