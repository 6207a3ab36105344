// Generated from src/boards/edit/leave_dialog.ts by build.mjs. Do not edit.
import { Component } from "@odoo/owl";
import { Dialog } from "@web/core/dialog/dialog";
export class LeaveDialog extends Component {
  static template = "web_owlboard.LeaveDialog";
  static components = { Dialog };
  static props = { reply: Function, close: Function };
  reply(answer) {
    this.props.reply(answer);
    this.props.close();
  }
}
