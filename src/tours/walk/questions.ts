/** Reads the editor's questions and their answers off the screen, whatever kinds there are. */
import { all, textOf } from "./walker";

export const EDITOR = ".o_owlboard_editor";
const FIELD = ".o_model_field_selector";
const CONTROLS = `input, select, textarea, ${FIELD}, .o_tag`;

export interface Question {
    /** Tells it from the others, and stays the same from kind to kind. */
    key: string;
    /** Such as `model`, `grouping` or `filter`. For an option, its name. */
    topic: string;
    /** The option that it is part of, if any. */
    option: string;
    /** The query that it is about: `main`, that of an option, or none. */
    query: string;
    /** An option whose answer names fields of the tile's records. */
    isBound: boolean;
    element: HTMLElement;
    controls: HTMLElement[];
    values: string[];
}

export function valueOf(control: HTMLElement): string {
    if (control.matches(FIELD)) {
        return all(`${FIELD}_chain_part`, control).map(textOf).join(" > ");
    }
    const { type, checked, value } = control as HTMLInputElement;
    return type === "checkbox" ? String(checked) : (value ?? textOf(control));
}

function queryOf(element: HTMLElement, option: HTMLElement | null): string {
    const subquery = element.closest<HTMLElement>(".o_owlboard_subquery");
    if (!subquery && !element.closest(".o_owlboard_query")) {
        return "";
    }
    const rank = option && subquery ? all(".o_owlboard_subquery", option).indexOf(subquery) : 0;
    return option ? `${option.dataset.option} ${rank + 1}` : "main";
}

function questionAt(element: HTMLElement): Question {
    const holder = element.closest<HTMLElement>("[data-option]");
    const option = holder?.dataset.option ?? "";
    const query = queryOf(element, holder);
    const topic = /o_owlboard_ask_(\w+)/.exec(element.className)?.[1] ?? (query ? "name" : option);
    const label = textOf(element.querySelector("span, label, .fw-bold"));
    const controls = all(CONTROLS, element);
    const namesFields =
        option === "top" || element.querySelector(`${FIELD}, .o_select_menu, button`);
    const isBound = !query && Boolean(namesFields);
    const values = controls.map(valueOf);
    if (topic === "filter") {
        values.unshift(`${all(".o_tree_editor_condition", element).length} rules`);
    }
    const key = `${query || option || "tile"}: ${label}`;
    return { key, topic, option, query, isBound, element, controls, values };
}

export function questions(): Question[] {
    // These are parts of the split: they go with it, and the bounds of bands come back sorted.
    const ofSplit = ["bounds", "keep", "running", "ranking"].map((it) => `.o_owlboard_ask_${it}`);
    const blocks = `.o_owlboard_question:not(${ofSplit}), .o_owlboard_ask_filter, [data-option] > .o-checkbox`;
    return all(`${EDITOR} :is(${blocks})`)
        .map(questionAt)
        .filter(({ controls, isBound }) => controls.length || isBound);
}

export function chosenKind(): string {
    return all(".o_owlboard_kind:has(:checked)")[0]?.dataset.kind ?? "";
}

/** As typed, or else as suggested. */
export function shownTitle(): string {
    const [input] = all<HTMLInputElement>(".o_owlboard_ask_title input");
    return input?.value || input?.placeholder || "";
}

/** All that the editor shows. A formula's figures go by name, since saving reorders them. */
export function transcript(): string[] {
    const asked = questions().filter(({ topic }) => topic !== "title");
    const lines = asked.map(({ key, query, values }) => {
        const name = asked.find((it) => it.query === query && it.topic === "name")?.values[0];
        return `${name ? key.replace(query, name) : key} = ${values.join(" | ")}`;
    });
    return [`kind = ${chosenKind()}`, `title = ${shownTitle()}`, ...lines].sort();
}

export function difference(expected: string[], shown: string[]): string | false {
    const lost = expected.filter((line) => !shown.includes(line));
    const extra = shown.filter((line) => !expected.includes(line));
    return (
        lost.length + extra.length > 0 &&
        `Expected: ${lost.join("; ") || "nothing more"}\nShown: ${extra.join("; ") || "nothing"}`
    );
}
