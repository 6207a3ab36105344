// @ts-check
import { Component, onWillStart } from "@odoo/owl";
import { _t } from "@web/core/l10n/translation";
import { registry } from "@web/core/registry";
import { useService } from "@web/core/utils/hooks";
import { Link, navigateTo, useForm, useLeaveGuard } from "@web_owlboard/navigation";
import { useBookReader } from "../reading_room/book_hook";

/** @extends {Component<{route: import("@web_owlboard/navigation").Route}>} */
class EditorPage extends Component {
    static template = "owlboard_library.EditorPage";
    static components = { Link };
    static props = ["route"];

    bookId = 0;

    setup() {
        const orm = useService("orm");
        const readBook = useBookReader();
        const slugIsFree = async (/** @type {string} */ slug) => {
            const domain = [
                ["slug", "=", slug],
                ["id", "!=", this.bookId],
            ];
            const isTaken = await orm.call("library.book", "search_count", [domain]);
            return isTaken ? _t("Another book has this slug.") : undefined;
        };
        const form = useForm({
            initial: { name: "", slug: "", year: "", blurb: "" },
            rules: {
                name: { required: true, maxLength: 120 },
                slug: { required: true, check: slugIsFree },
                year: { type: "integer", max: 2100 },
            },
            onSubmit: (values) => orm.write("library.book", [this.bookId], values),
        });
        useLeaveGuard(() => form.dirty);
        onWillStart(async () => {
            const { id, name, slug, year, blurb } = await readBook(this.props.route.params.slug);
            this.bookId = id;
            form.reset({ name, slug, year: String(year || ""), blurb: blurb || "" });
        });
        this.form = form;
    }

    async save() {
        if (await this.form?.submit()) {
            const params = { slug: this.form?.values.slug };
            await navigateTo({ name: "room.book", params }, { replace: true });
        }
    }
}

registry.category("lazy_components").add("library.EditorPage", /** @type {never} */ (EditorPage));
