// @ts-check
import { createStore } from "@web_owlboard/navigation";

export const readingList = createStore(
    { bookIds: /** @type {number[]} */ ([]) },
    { persist: "library.reading_list" },
);

/** @param {number} bookId */
export function toggleOnList(bookId) {
    const others = readingList.bookIds.filter((id) => id !== bookId);
    readingList.bookIds = readingList.bookIds.includes(bookId) ? others : [...others, bookId];
}
