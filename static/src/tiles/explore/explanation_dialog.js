// Generated from src/tiles/explore/explanation_dialog.ts by build.mjs. Do not edit.
import { Component } from "@odoo/owl";
import { Dialog } from "@web/core/dialog/dialog";
export class ExplanationDialog extends Component {
  static template = "web_owlboard.ExplanationDialog";
  static components = { Dialog };
  static props = { title: String, sections: Array, close: Function };
}
