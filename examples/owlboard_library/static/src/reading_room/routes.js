// @ts-check
import { _t } from "@web/core/l10n/translation";
import { user } from "@web/core/user";
import { defineApp, lazyPage } from "@web_owlboard/navigation";
import { AuthorPage } from "./author_page";
import { BookPage } from "./book_page";
import { CataloguePage } from "./catalogue_page";
import { FiguresPage } from "./figures_page";
import { ReadingListPage } from "./reading_list_page";
import { RoomLayout } from "./room_layout";

/** @type {import("@web_owlboard/navigation").Guard} */
async function librariansOnly({ params }) {
    const mayEdit = await user.checkAccessRight("library.book", "write");
    return mayEdit || { name: "room.book", params };
}

defineApp({
    path: "reading-room",
    name: _t("Reading Room"),
    routes: [
        {
            path: "/",
            component: RoomLayout,
            children: [
                { path: "", name: "room.catalogue", component: CataloguePage },
                { path: "books/:slug", name: "room.book", component: BookPage },
                { path: "authors/:id", name: "room.author", component: AuthorPage },
                {
                    path: "figures",
                    name: "room.figures",
                    component: FiguresPage,
                    title: _t("Figures"),
                },
                {
                    path: "list",
                    name: "room.list",
                    component: ReadingListPage,
                    title: _t("Reading List"),
                },
                {
                    path: "books/:slug/edit",
                    name: "room.editor",
                    load: lazyPage("owlboard_library.assets_editor", "library.EditorPage"),
                    title: _t("Edit Book"),
                    beforeEnter: librariansOnly,
                },
            ],
        },
    ],
});
