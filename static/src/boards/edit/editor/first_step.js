// Generated from src/boards/edit/editor/first_step.ts by build.mjs. Do not edit.
import { Component } from "@odoo/owl";
import { AskBox } from "@web_owlboard/indicators/ask_box";
import { useCatalog } from "@web_owlboard/boards/edit/editor/catalog";
const MOST_RECORDS = 6;
export class FirstStep extends Component {
  static template = "web_owlboard.FirstStep";
  static components = { AskBox };
  static props = { question: Object, onAnswer: Function, onRecords: Function };
  setup() {
    this.catalog = useCatalog();
  }
  get records() {
    const { text } = this.props.question;
    return text.trim() ? this.catalog.findRecords(text).slice(0, MOST_RECORDS) : [];
  }
}
