/** What a user can do to a question, found from the controls that it shows. */
import { questions, valueOf } from "./questions";
import type { Question } from "./questions";
import { all, textOf } from "./walker";
import type { Walker } from "./walker";

const POPOVER = ".o_model_field_selector_popover";

/** Gives a value that the question must then show, or null if it adds or removes a part. */
type Move = () => Promise<string | null>;

async function chooseFrom(walker: Walker, items: HTMLElement[]): Promise<string> {
    const item = walker.dice.pick(items);
    const label = textOf(item);
    await walker.hands.click(item);
    return label;
}

async function chooseModel(walker: Walker, input: HTMLInputElement): Promise<string> {
    const { dice, hands } = walker;
    const pills = all("[data-model]", input.closest(".o_owlboard_query") ?? input);
    if (pills.length && !dice.oneIn(4)) {
        return chooseFrom(walker, pills);
    }
    const before = input.value;
    const search = dice.pick(["sale.order", "crm.", "project.", "account.", "res.", "mail."]);
    await hands.edit(search, input);
    // A click lists the first models. Those that match follow after a pause in the typing.
    await new Promise((resolve) => setTimeout(resolve, 300));
    await walker.pause();
    // A menu, whose path is in brackets, would answer the filter's question too.
    const items = all(".o-autocomplete--dropdown-item a").filter(
        (it) => textOf(it) !== before && !textOf(it).endsWith(")"),
    );
    return chooseFrom(walker, items.slice(0, 8));
}

async function chooseField(walker: Walker, selector: HTMLElement): Promise<string | null> {
    const { dice, hands } = walker;
    await hands.click(selector);
    await walker.find(POPOVER);
    while (all(`${POPOVER}_prev_page`).length) {
        await walker.click(`${POPOVER}_prev_page`);
        await walker.pause();
    }
    const path: string[] = [];
    const arrows = all(`${POPOVER}_item_relation[aria-label^=Relation]`);
    if (arrows.length && dice.oneIn(4)) {
        const arrow = dice.pick(arrows);
        await hands.click(arrow);
        // Now and then the user does not wait for the related fields, and takes another one.
        await (dice.oneIn(3)
            ? walker.pause()
            : walker.gone(`${POPOVER}:not(:has(${POPOVER}_prev_page))`));
        if (!selector.isConnected) {
            return null; // a late answer has replaced the question
        }
        path.push(...all(`${POPOVER}_prev_page + *`).map(textOf));
    }
    // A field of properties opens a further page.
    const fields = all(`${POPOVER}_item:not(:has([aria-label^=Show])) ${POPOVER}_item_name`);
    path.push(await chooseFrom(walker, fields));
    await walker.gone(POPOVER);
    return path.join(" > ");
}

async function type(walker: Walker, { topic }: Question, input: HTMLInputElement) {
    const { dice, hands } = walker;
    const names = questions().flatMap((it) => (it.topic === "name" ? it.values : []));
    const known = { formula: names, calculation: ["a"] }[topic] ?? [];
    const words = known.length ? `${dice.pick(known)} * 2` : dice.word();
    // The filter's inputs do not tell numbers from text, and digits suit both.
    const isNumber = input.type === "number" || topic === "filter";
    const text = isNumber ? String(1 + dice.below(99)) : words;
    await hands.edit(text, input);
    if (topic === "name") {
        await walker.settle(); // answers that come while one types must leave the letters alone
    }
    await hands.press("Tab");
    return topic === "filter" && input.matches("[placeholder]") ? null : text;
}

function movesOfControl(walker: Walker, question: Question, control: HTMLElement): Move[] {
    const { dice, hands } = walker;
    const input = control as HTMLInputElement;
    if (question.topic === "model") {
        return [() => chooseModel(walker, input)];
    }
    if (control.matches(".o_model_field_selector")) {
        return [() => chooseField(walker, control)];
    }
    if (control.matches(".o_select_menu_toggler")) {
        return [
            async () => {
                await hands.click(control);
                const label = await chooseFrom(walker, await walker.find(".o_select_menu_item"));
                await walker.gone(".o_select_menu_menu");
                return label;
            },
        ];
    }
    if (control.matches("select")) {
        const others = all<HTMLOptionElement>("option:not(:checked, [hidden])", control);
        const select = async () => {
            const { value } = dice.pick(others);
            await hands.select(value, control);
            return value;
        };
        return others.length ? [select] : [];
    }
    if (input.type === "checkbox") {
        return [() => hands.click(control).then(() => valueOf(control))];
    }
    // Odoo's pickers of dates and of records take no free text.
    const isFree = control.matches("input, textarea") && !control.matches(PICKERS);
    return isFree ? [() => type(walker, question, input)] : [];
}

const PICKERS = ".o_datetime_input, .o-autocomplete--input";

export function movesOf(walker: Walker, question: Question): Move[] {
    const { element, controls, topic, values } = question;
    const press = (button: HTMLElement, outcome: string | null) => async () => {
        await walker.hands.click(button);
        return outcome;
    };
    const oneMore = `${parseInt(values[0] ?? "") + 1} rules`;
    const adders = topic === "name" ? all(".o_owlboard_add_figure") : [];
    return [
        ...controls.flatMap((control) => movesOfControl(walker, question, control)),
        ...all("a[role=button]", element).map((link) => press(link, oneMore)),
        ...[...all("button, .fa-times", element), ...adders].map((button) => press(button, null)),
    ];
}
