import { cancel, EditorWalk } from "./editor_walk";
import { difference, EDITOR, transcript } from "./questions";
import { all, textOf } from "./walker";
import type { Walker } from "./walker";

const ITEM = ".o_owlboard_edit_item";
const NAME = ".o_owlboard_board_name input";
const PERIOD = ".o_owlboard_board_period select";
const MOST_TILES = 3;

/** A board as it was seen: its outside, and what the editor showed of each tile, by key. */
interface Seen {
    outside: string[];
    tiles: Map<string, string[]>;
}

const keyOf = (item: HTMLElement) => item.dataset.key ?? "";
const keys = () => all(ITEM).map(keyOf);
const placeOf = (item: HTMLElement) =>
    [..."xywh"].map((it) => item.getAttribute(`gs-${it}`)).join();

function outside(): string[] {
    const settings = all<HTMLInputElement>(`${NAME}, ${PERIOD}`).map(({ value }) => value);
    return [...settings, ...all(ITEM).map((it) => `${it.ariaLabel} at ${placeOf(it)}`)];
}

/** Edits a board at random, beside a history of its own that undo, redo and saving must match. */
export class BoardWalk {
    private readonly walker: Walker;
    private history: Seen[] = [{ outside: outside(), tiles: new Map() }];
    private index = 0;
    /** Typing goes on in the same step of the history. */
    private isNaming = false;

    constructor(walker: Walker) {
        this.walker = walker;
    }

    private get seen(): Seen {
        return this.history[this.index] as Seen;
    }

    async run(length: number) {
        const { walker } = this;
        while (walker.steps.length < length || !keys().length) {
            await walker.dice.pick(this.moves)();
            await this.checkOutside();
        }
        await this.leave("save");
    }

    /** A move that is listed twice is twice as likely. */
    private get moves(): (() => Promise<void>)[] {
        const count = keys().length;
        const any = () => this.walker.dice.pick(keys());
        const add = () => this.edit();
        const edit = () => this.edit(any());
        const undo = () => this.travel("undo");
        const redo = () => this.travel("redo");
        return [
            ...(count < MOST_TILES ? [add, add] : []),
            ...(count ? [edit, edit, edit, () => this.remove(any())] : []),
            ...(count && count < MOST_TILES ? [() => this.duplicate(any())] : []),
            ...(this.index > 0 ? [undo, undo, () => this.leave()] : []),
            ...(this.index < this.history.length - 1 ? [redo, redo, redo] : []),
            () => this.configure(),
        ];
    }

    private async checkOutside() {
        await this.walker.settle();
        await this.walker.expect(() => difference(this.seen.outside, outside()));
    }

    private async record(changed: [string, string[]][] = [], isNaming = false) {
        await this.walker.settle();
        const tiles = new Map([...this.seen.tiles, ...changed]);
        this.index += isNaming && this.isNaming ? 0 : 1;
        this.history = [...this.history.slice(0, this.index), { outside: outside(), tiles }];
        this.isNaming = isNaming;
    }

    private async open(key?: string) {
        const button = key ? `[data-key="${key}"] .o_owlboard_edit_tile` : ".o_owlboard_add_tile";
        await this.walker.click(button);
        await this.walker.find(EDITOR);
        if (!key) {
            await this.walker.click(".o_owlboard_by_fields");
            await this.walker.find(".o_owlboard_kinds");
        }
        await this.walker.settle();
    }

    private async openAndCheck(key: string) {
        this.walker.note(`Open ${all(`[data-key="${key}"]`)[0]?.ariaLabel}`);
        await this.open(key);
        await this.walker.expect(() => difference(this.seen.tiles.get(key) ?? [], transcript()));
    }

    private async checkTiles(among: string[]) {
        for (const key of among) {
            await this.openAndCheck(key);
            await cancel(this.walker);
        }
    }

    private async newKey(before: string[]): Promise<string> {
        await this.walker.expect(() => keys().length <= before.length && "No tile was added");
        return keys().find((key) => !before.includes(key)) ?? "";
    }

    private async edit(key?: string) {
        const before = keys();
        if (key) {
            await this.openAndCheck(key);
        } else {
            this.walker.note("Add a tile");
            await this.open();
        }
        const edited = async () => key ?? this.newKey(before);
        const shown = await new EditorWalk(this.walker).run(async () => this.open(await edited()));
        if (shown) {
            await this.record([[await edited(), shown]]);
        } else if (key) {
            await this.checkTiles([key]);
        }
    }

    private async duplicate(key: string) {
        const before = keys();
        this.walker.note("Duplicate a tile");
        await this.walker.click(`[data-key="${key}"] .o_owlboard_duplicate_tile`);
        const copied = (this.seen.tiles.get(key) ?? []).map((line) =>
            line.startsWith("title = ") ? `${line} (copy)` : line,
        );
        await this.record([[await this.newKey(before), copied]]);
    }

    private async remove(key: string) {
        this.walker.note("Remove a tile");
        await this.walker.click(`[data-key="${key}"] .o_owlboard_remove_tile`);
        await this.walker.gone(`[data-key="${key}"]`);
        await this.record();
    }

    private async configure() {
        const { dice, hands } = this.walker;
        const isNaming = dice.oneIn(2);
        const [control] = (await this.walker.find(isNaming ? NAME : PERIOD)) as [HTMLInputElement];
        const periods = all<HTMLOptionElement>(`${PERIOD} option:not(:checked)`);
        const value = isNaming ? dice.word() : dice.pick(periods).value;
        this.walker.note(`The board's ${isNaming ? "name" : "period"} → ${value}`);
        await (isNaming ? hands.edit(value, control) : hands.select(value, control));
        await this.record([], isNaming);
        await this.walker.expect(() => control.value !== value && `Lost input: ${value}`);
    }

    private async travel(way: "undo" | "redo") {
        const before = this.seen.tiles;
        this.walker.note(way);
        await this.walker.click(`.o_owlboard_${way}:enabled`);
        this.index += way === "undo" ? -1 : 1;
        this.isNaming = false;
        await this.checkOutside();
        await this.checkTiles(keys().filter((key) => before.get(key) !== this.seen.tiles.get(key)));
    }

    /** Leaves edit mode and comes back, to what the server has stored. */
    private async leave(way = this.walker.dice.oneIn(3) ? "discard" : "save") {
        const { walker } = this;
        const byPlace = new Map(all(ITEM).map((it) => [placeOf(it), keyOf(it)]));
        walker.network.isHolding = way === "save";
        walker.note(way);
        await walker.click(`.o_owlboard_${way}`);
        await walker.pause();
        if (way === "save") {
            // What is on screen while the board is being saved is what is saved.
            await walker.hands.press("Control+z");
            await walker.pause();
            await walker.expect(
                () => all(NAME).length > 0 && difference(this.seen.outside, outside()),
            );
        }
        for (const button of all(".modal button").filter((it) => /Discard/.test(textOf(it)))) {
            await walker.hands.click(button);
        }
        await walker.settle();
        await walker.click(".o_owlboard_dashboard .o_owlboard_edit");
        await walker.find(NAME);
        const kept = way === "save" ? this.seen : (this.history[0] as Seen);
        [this.history, this.index, this.isNaming] = [[kept], 0, false];
        await this.checkOutside();
        if (way === "save") {
            // Saving gives new tiles their keys.
            const shownOf = (it: HTMLElement) => kept.tiles.get(byPlace.get(placeOf(it)) ?? "");
            kept.tiles = new Map(all(ITEM).map((it) => [keyOf(it), shownOf(it) ?? []]));
        }
        await this.checkTiles(keys());
    }
}
