import { Component } from "@odoo/owl";
import { Dialog } from "@web/core/dialog/dialog";

type Answer = "save" | "discard";

export class LeaveDialog extends Component<{ reply: (answer: Answer) => void; close: () => void }> {
    static template = "web_owlboard.LeaveDialog";
    static components = { Dialog };
    static props = { reply: Function, close: Function };

    reply(answer: Answer) {
        this.props.reply(answer);
        this.props.close();
    }
}
