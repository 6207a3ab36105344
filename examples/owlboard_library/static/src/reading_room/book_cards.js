// @ts-check
import { Component } from "@odoo/owl";
import { Link } from "@web_owlboard/navigation";

const NAME = { fields: { display_name: {} } };

/** What `webSearchRead` must fetch for a card. */
export const CARD = { name: {}, slug: {}, year: {}, author_ids: NAME, tag_ids: NAME };

export class BookCards extends Component {
    static template = "owlboard_library.BookCards";
    static components = { Link };
    static props = { books: Array };
}
