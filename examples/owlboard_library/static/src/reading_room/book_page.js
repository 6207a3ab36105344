// @ts-check
import { Component, useState } from "@odoo/owl";
import { useService } from "@web/core/utils/hooks";
import { Link, useAsync, useForm } from "@web_owlboard/navigation";
import { useBookReader } from "./book_hook";
import { readingList, toggleOnList } from "./reading_list";

/** @extends {Component<{route: import("@web_owlboard/navigation").Route}>} */
export class BookPage extends Component {
    static template = "owlboard_library.BookPage";
    static components = { Link };
    static props = ["route"];

    toggleOnList = toggleOnList;

    setup() {
        const orm = useService("orm");
        const readBook = useBookReader();
        const book = useAsync(async () => {
            const found = await readBook(this.props.route.params.slug);
            this.env.config.setDisplayName(found.name);
            return found;
        });
        const review = useForm({
            initial: { rating: "", text: "" },
            rules: { rating: { required: true, type: "integer", min: 1, max: 5 } },
            async onSubmit({ rating, text }) {
                await orm.create("library.review", [{ book_id: book.data?.id, rating, text }]);
                review.reset({ rating: "", text: "" });
                await book.refresh();
            },
        });
        Object.assign(this, { book, review, list: useState(readingList) });
    }
}
