import { Component, useEffect, useRef, useState } from "@odoo/owl";
import { getActiveHotkey } from "@web/core/hotkeys/hotkey_service";
import { localization } from "@web/core/l10n/localization";
import { useService } from "@web/core/utils/hooks";
import type { Scope } from "@web_owlboard/tiles/registry";
import { TileFrame } from "@web_owlboard/tiles/tile_frame";
import { settled } from "./arrange";
import type { Gesture, Step } from "./arrange";
import type { DraftTile } from "./draft";
import type { EditModel } from "./edit_model";
import { useGridstack } from "./gridstack_hook";

interface Props {
    model: EditModel;
    scope: Scope;
    onEdit: (tile: DraftTile) => void;
}

/** The tiles of a draft: on a grid, or on a phone in one column that has no say in the widths. */
export class EditGrid extends Component<Props> {
    static template = "web_owlboard.EditGrid";
    static components = { TileFrame };
    static props = { model: Object, scope: Object, onEdit: Function };

    declare ui: { isSmall: boolean };

    setup() {
        this.ui = useState(useService("ui"));
        useGridstack(
            "grid",
            () => this.props.model.draft.tiles,
            (places) => this.props.model.place(places),
        );
        const root = useRef("root");
        useEffect(
            ({ key }) => {
                const item = root.el?.querySelector<HTMLElement>(`[data-key="${key}"]`);
                if (!item?.contains(document.activeElement)) {
                    item?.focus({ preventScroll: true });
                }
                item?.scrollIntoView({ block: "nearest" });
            },
            () => [this.focus] as const,
        );
    }

    /** The template reads it, so that asking for the focus renders. */
    get focus() {
        return this.props.model.focus;
    }

    get tiles(): DraftTile[] {
        return settled(this.props.model.draft.tiles);
    }

    private get gestures(): Partial<Record<string, Gesture>> {
        const vertical = this.ui.isSmall ? "order" : "down";
        const [left, right]: [Step, Step] = localization.direction === "rtl" ? [1, -1] : [-1, 1];
        const horizontal: Record<string, Gesture> = {
            arrowleft: ["across", left],
            arrowright: ["across", right],
            "shift+arrowleft": ["width", left],
            "shift+arrowright": ["width", right],
        };
        return {
            arrowup: [vertical, -1],
            arrowdown: [vertical, 1],
            "shift+arrowup": ["height", -1],
            "shift+arrowdown": ["height", 1],
            ...(this.ui.isSmall ? {} : horizontal),
        };
    }

    onKeydown(event: KeyboardEvent, tile: DraftTile) {
        const { model, onEdit } = this.props;
        const hotkey: string = getActiveHotkey(event);
        const gesture = this.gestures[hotkey];
        const commands: Partial<Record<string, () => void>> = {
            enter: () => onEdit(tile),
            d: () => model.duplicate(tile),
            delete: () => model.remove(tile),
            backspace: () => model.remove(tile),
        };
        const command = gesture ? () => model.nudge(tile.key, gesture) : commands[hotkey];
        if (command && event.target === event.currentTarget) {
            event.preventDefault();
            event.stopPropagation();
            command();
        }
    }
}
