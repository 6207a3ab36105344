// @ts-check
import { Component, useState } from "@odoo/owl";
import { Layout } from "@web/search/layout";
import { Link, useOnlineStatus } from "@web_owlboard/navigation";
import { readingList } from "./reading_list";

export class RoomLayout extends Component {
    static template = "owlboard_library.RoomLayout";
    static components = { Layout, Link };
    static props = ["route", "slots"];

    setup() {
        this.list = useState(readingList);
        this.connection = useOnlineStatus();
    }
}
