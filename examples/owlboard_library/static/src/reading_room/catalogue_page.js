// @ts-check
import { Component } from "@odoo/owl";
import { useService } from "@web/core/utils/hooks";
import { Link, useAsync } from "@web_owlboard/navigation";
import { BookCards, CARD } from "./book_cards";

const PAGE_SIZE = 6;

/** @extends {Component<{route: import("@web_owlboard/navigation").Route}>} */
export class CataloguePage extends Component {
    static template = "owlboard_library.CataloguePage";
    static components = { BookCards, Link };
    static props = ["route"];

    setup() {
        const orm = useService("orm");
        this.tags = useAsync(() => orm.searchRead("library.tag", [], ["name"]));
        this.books = useAsync(
            () =>
                orm.webSearchRead(
                    "library.book",
                    this.tag ? [["tag_ids.name", "=", this.tag]] : [],
                    {
                        specification: CARD,
                        limit: PAGE_SIZE,
                        offset: (this.page - 1) * PAGE_SIZE,
                    },
                ),
            () => [this.tag, this.page],
        );
    }

    get tag() {
        return this.props.route.query.tag;
    }

    get page() {
        return Math.max(1, parseInt(String(this.props.route.query.page)) || 1);
    }

    get pages() {
        const length = Math.ceil((this.books?.data?.length ?? 0) / PAGE_SIZE);
        return Array.from({ length }, (_, index) => index + 1);
    }
}
