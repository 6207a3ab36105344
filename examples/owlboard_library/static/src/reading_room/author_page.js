// @ts-check
import { Component } from "@odoo/owl";
import { _t } from "@web/core/l10n/translation";
import { useService } from "@web/core/utils/hooks";
import { useAsync } from "@web_owlboard/navigation";
import { BookCards, CARD } from "./book_cards";

/** @extends {Component<{route: import("@web_owlboard/navigation").Route}>} */
export class AuthorPage extends Component {
    static template = "owlboard_library.AuthorPage";
    static components = { BookCards };
    static props = ["route"];

    setup() {
        const orm = useService("orm");
        this.author = useAsync(async () => {
            const domain = [["id", "=", parseInt(this.props.route.params.id ?? "") || 0]];
            const specification = { name: {}, book_ids: { fields: CARD } };
            const { records } = await orm.call("library.author", "web_search_read", [], {
                domain,
                specification,
            });
            if (!records.length) {
                throw new Error(_t("There is no such author."));
            }
            this.env.config.setDisplayName(records[0].name);
            return records[0];
        });
    }
}
