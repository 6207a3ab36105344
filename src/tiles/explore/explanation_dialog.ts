import { Component } from "@odoo/owl";
import { Dialog } from "@web/core/dialog/dialog";
import type { Explanation } from "./explanation";

export class ExplanationDialog extends Component<{
    title: string;
    sections: Explanation[];
    close: () => void;
}> {
    static template = "web_owlboard.ExplanationDialog";
    static components = { Dialog };
    static props = { title: String, sections: Array, close: Function };
}
