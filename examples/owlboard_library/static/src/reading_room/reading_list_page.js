// @ts-check
import { Component, useState } from "@odoo/owl";
import { useService } from "@web/core/utils/hooks";
import { useAsync, useLocalStorage } from "@web_owlboard/navigation";
import { BookCards, CARD } from "./book_cards";
import { readingList } from "./reading_list";

export class ReadingListPage extends Component {
    static template = "owlboard_library.ReadingListPage";
    static components = { BookCards };
    static props = ["route"];

    setup() {
        const orm = useService("orm");
        const list = useState(readingList);
        const oldestFirst = useLocalStorage("library.oldest_first", false);
        this.oldestFirst = oldestFirst;
        this.books = useAsync(
            () =>
                orm.webSearchRead("library.book", [["id", "in", list.bookIds]], {
                    specification: CARD,
                    order: oldestFirst.value ? "year" : "name",
                }),
            () => [list.bookIds, oldestFirst.value],
        );
    }
}
