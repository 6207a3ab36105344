// @ts-check
import { _t } from "@web/core/l10n/translation";
import { useService } from "@web/core/utils/hooks";
import { CARD } from "./book_cards";

const specification = { ...CARD, blurb: {}, review_ids: { fields: { rating: {}, text: {} } } };

/** @typedef {{id: number, name: string, slug: string, year: number, blurb: string | false}} Book */

/** @returns {(slug?: string) => Promise<Book>} */
export function useBookReader() {
    const orm = useService("orm");
    return async (slug) => {
        const query = { domain: [["slug", "=", slug]], specification };
        const { records } = await orm.call("library.book", "web_search_read", [], query);
        if (!records.length) {
            throw new Error(_t("There is no book “%s”.", slug));
        }
        return records[0];
    };
}
