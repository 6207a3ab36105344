import { Component } from "@odoo/owl";
import { FieldSelector, GroupingSelector } from "./selectors";
import type { FieldDefinition } from "./selectors";

interface Props {
    model: string;
    path: string;
    label: string;
    placeholder: string;
    accepts: (field: FieldDefinition, path: string, model: string) => boolean;
    update: (path: string) => void;
    /** Only groupings may go through a relation. */
    isGrouping?: boolean;
}

/** Adds to Odoo's field selector a label, a placeholder and a key that opens it. */
export class FieldInput extends Component<Props> {
    static template = "web_owlboard.FieldInput";
    static props = {
        model: String,
        path: String,
        label: String,
        placeholder: String,
        accepts: Function,
        update: Function,
        isGrouping: { type: Boolean, optional: true },
    };

    get selector() {
        return this.props.isGrouping ? GroupingSelector : FieldSelector;
    }

    onKeydown(event: KeyboardEvent) {
        if (event.key === "Enter" || event.key === " ") {
            event.preventDefault();
            const target = event.target as HTMLElement;
            (target.querySelector<HTMLElement>(".fa-times") ?? target).click();
        }
    }
}
