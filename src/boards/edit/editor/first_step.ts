import { Component } from "@odoo/owl";
import { AskBox } from "@web_owlboard/indicators/ask_box";
import type { Question } from "@web_owlboard/indicators/question";
import { useCatalog } from "./catalog";
import type { Catalog, RecordChoice } from "./catalog";

const MOST_RECORDS = 6;

interface Props {
    question: Question;
    onAnswer: () => void;
    /** To the form by model and field. */
    onRecords: (choice?: RecordChoice) => void;
}

/** Where a new tile starts: a question, an indicator, or records found by their menu. */
export class FirstStep extends Component<Props> {
    static template = "web_owlboard.FirstStep";
    static components = { AskBox };
    static props = { question: Object, onAnswer: Function, onRecords: Function };

    declare catalog: Catalog;

    setup() {
        this.catalog = useCatalog();
    }

    get records(): RecordChoice[] {
        const { text } = this.props.question;
        return text.trim() ? this.catalog.findRecords(text).slice(0, MOST_RECORDS) : [];
    }
}
