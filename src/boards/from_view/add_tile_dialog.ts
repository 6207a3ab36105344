import { Component, useState } from "@odoo/owl";
import { CheckBox } from "@web/core/checkbox/checkbox";
import { Dialog } from "@web/core/dialog/dialog";
import { _t } from "@web/core/l10n/translation";
import { useAutofocus, useService } from "@web/core/utils/hooks";
import { kindNamed, sizeOf } from "@web_owlboard/tiles/registry";
import type { Scope, Tile } from "@web_owlboard/tiles/registry";
import { TileFrame } from "@web_owlboard/tiles/tile_frame";

export interface EditableBoard {
    id: number;
    name: string;
    period: string;
    compare?: Scope["compare"];
    can_edit: boolean;
    group_ids?: number[];
}

export interface Offered {
    tile: Tile;
    /** The date by which the tile could follow a board's period. */
    dateField: { name: string; label: string } | null;
    leftOut: string[];
}

interface Props extends Offered {
    boards: EditableBoard[];
    /** The one to offer. Without it, a new one. */
    boardId?: number;
    onAdded: (boardId: number, boardName: string) => void;
    close: () => void;
}

const NEW_BOARD = 0;

export class AddTileDialog extends Component<Props> {
    static template = "web_owlboard.AddTileDialog";
    static components = { CheckBox, Dialog, TileFrame };
    static props = {
        tile: Object,
        boards: Array,
        boardId: { type: Number, optional: true },
        dateField: [Object, { value: null }],
        leftOut: Array,
        onAdded: Function,
        close: Function,
    };

    declare orm: ReturnType<typeof useService<"orm">>;
    declare state: {
        name: string;
        boardId: number;
        boardName: string;
        followsPeriod: boolean;
        saving: boolean;
    };

    setup() {
        this.orm = useService("orm");
        this.state = useState({
            name: this.props.tile.name,
            boardId: this.props.boardId ?? NEW_BOARD,
            boardName: String(_t("My board")),
            followsPeriod: false,
            saving: false,
        });
        useAutofocus({ selectAll: true });
    }

    get board(): EditableBoard | undefined {
        return this.props.boards.find(({ id }) => id === this.state.boardId);
    }

    get isSmall(): boolean {
        return kindNamed(this.tile.kind).skeleton === "figure";
    }

    get tile(): Tile {
        const { tile, dateField } = this.props;
        const follows = this.state.followsPeriod && dateField && tile.query;
        const dated = tile.query?.indicator
            ? { period: undefined }
            : { date_field: dateField?.name };
        const query = follows ? { ...follows, ...dated } : tile.query;
        return { ...tile, name: this.state.name.trim(), query };
    }

    get scope(): Scope {
        return { period: this.board?.period ?? "last_30_days", compare: this.board?.compare };
    }

    get followLabel(): string {
        return this.props.tile.query?.indicator
            ? _t("Follow the board's period")
            : _t("Follow the board's period, by %s", this.props.dateField?.label);
    }

    get leftOutNotice(): string {
        return _t("A tile cannot show it all. Left out: %s.", this.props.leftOut.join(", "));
    }

    get canAdd(): boolean {
        const { name, boardName, saving } = this.state;
        return !saving && Boolean(name.trim() && (this.board || boardName.trim()));
    }

    chooseBoard(value: string) {
        this.state.boardId = Number(value);
    }

    async add() {
        if (!this.canAdd) {
            return;
        }
        this.state.saving = true;
        try {
            const boardName = this.board?.name ?? this.state.boardName.trim();
            this.props.onAdded(await this.save(boardName), boardName);
            this.props.close();
        } finally {
            this.state.saving = false;
        }
    }

    private async save(boardName: string): Promise<number> {
        const tile = { ...this.tile, ...sizeOf(this.tile) };
        const id = this.board?.id;
        if (!id) {
            const board = { name: boardName, tile_ids: [[0, 0, tile]] };
            return (await this.orm.call("owlboard.board", "create", [board])) as number;
        }
        const [{ first_free_row: y }] = (await this.orm.read(
            "owlboard.board",
            [id],
            ["first_free_row"],
        )) as [{ first_free_row: number }];
        await this.orm.create("owlboard.tile", [{ ...tile, board_id: id, y }]);
        return id;
    }
}
