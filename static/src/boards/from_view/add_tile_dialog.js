// Generated from src/boards/from_view/add_tile_dialog.ts by build.mjs. Do not edit.
import { Component, useState } from "@odoo/owl";
import { CheckBox } from "@web/core/checkbox/checkbox";
import { Dialog } from "@web/core/dialog/dialog";
import { _t } from "@web/core/l10n/translation";
import { useAutofocus, useService } from "@web/core/utils/hooks";
import { kindNamed, sizeOf } from "@web_owlboard/tiles/registry";
import { TileFrame } from "@web_owlboard/tiles/tile_frame";
const NEW_BOARD = 0;
export class AddTileDialog extends Component {
  static template = "web_owlboard.AddTileDialog";
  static components = { CheckBox, Dialog, TileFrame };
  static props = {
    tile: Object,
    boards: Array,
    boardId: { type: Number, optional: true },
    dateField: [Object, { value: null }],
    leftOut: Array,
    onAdded: Function,
    close: Function
  };
  setup() {
    this.orm = useService("orm");
    this.state = useState({
      name: this.props.tile.name,
      boardId: this.props.boardId ?? NEW_BOARD,
      boardName: String(_t("My board")),
      followsPeriod: false,
      saving: false
    });
    useAutofocus({ selectAll: true });
  }
  get board() {
    return this.props.boards.find(({ id }) => id === this.state.boardId);
  }
  get isSmall() {
    return kindNamed(this.tile.kind).skeleton === "figure";
  }
  get tile() {
    const { tile, dateField } = this.props;
    const follows = this.state.followsPeriod && dateField && tile.query;
    const dated = tile.query?.indicator ? { period: void 0 } : { date_field: dateField?.name };
    const query = follows ? { ...follows, ...dated } : tile.query;
    return { ...tile, name: this.state.name.trim(), query };
  }
  get scope() {
    return { period: this.board?.period ?? "last_30_days", compare: this.board?.compare };
  }
  get followLabel() {
    return this.props.tile.query?.indicator ? _t("Follow the board's period") : _t("Follow the board's period, by %s", this.props.dateField?.label);
  }
  get leftOutNotice() {
    return _t("A tile cannot show it all. Left out: %s.", this.props.leftOut.join(", "));
  }
  get canAdd() {
    const { name, boardName, saving } = this.state;
    return !saving && Boolean(name.trim() && (this.board || boardName.trim()));
  }
  chooseBoard(value) {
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
  async save(boardName) {
    const tile = { ...this.tile, ...sizeOf(this.tile) };
    const id = this.board?.id;
    if (!id) {
      const board = { name: boardName, tile_ids: [[0, 0, tile]] };
      return await this.orm.call("owlboard.board", "create", [board]);
    }
    const [{ first_free_row: y }] = await this.orm.read(
      "owlboard.board",
      [id],
      ["first_free_row"]
    );
    await this.orm.create("owlboard.tile", [{ ...tile, board_id: id, y }]);
    return id;
  }
}
