// Generated from src/board/edit/editor/tile_editor.ts by build.mjs. Do not edit.
import { Component, markRaw, onWillStart, useRef, useState } from "@odoo/owl";
import { Dialog } from "@web/core/dialog/dialog";
import { _t } from "@web/core/l10n/translation";
import { useService } from "@web/core/utils/hooks";
import { useDebounced } from "@web/core/utils/timing";
import { failureMessage } from "@web_owlboard/core/failures";
import { tileKinds } from "@web_owlboard/tiles/registry";
import { TileFrame } from "@web_owlboard/tiles/tile_frame";
import { useCatalog } from "@web_owlboard/board/edit/editor/catalog";
import { useGuardedDismiss } from "@web_owlboard/board/edit/editor/dismiss_hook";
import { OptionInput } from "@web_owlboard/board/edit/editor/option_input";
import { QueryInput } from "@web_owlboard/board/edit/editor/query_input";
import { formOf, isBlank, patched, withKind, withModel } from "@web_owlboard/board/edit/editor/tile_edits";
import { suggestedTitle } from "@web_owlboard/board/edit/editor/wording";
const PREVIEW_DELAY_MS = 250;
const COMMON_KINDS = ["kpi", "bar", "line", "pie", "leaderboard"];
export class TileEditor extends Component {
  static template = "web_owlboard.TileEditor";
  static components = { Dialog, OptionInput, QueryInput, TileFrame };
  static props = {
    tile: { type: Object, optional: true },
    scope: Object,
    usedModels: { type: Array, optional: true },
    confirm: Function,
    close: Function
  };
  setup() {
    this.catalog = useCatalog();
    this.orm = useService("orm");
    this.form = useRef("form");
    const { id, name = "", kind = "kpi", query = null, options = {} } = this.props.tile ?? {};
    const tile = markRaw({ id, name, kind, query, options });
    this.lastEdited = tile;
    this.lastQuery = query;
    this.state = useState({ tile, title: name, preview: tile, problem: "", isChecking: false });
    this.refreshPreview = useDebounced(() => {
      this.state.preview = markRaw(this.result);
    }, PREVIEW_DELAY_MS);
    useGuardedDismiss(() => this.lastEdited !== tile);
    onWillStart(async () => {
      const model = tile.query?.model;
      const paths = ["", ...tile.query?.groupby ?? []];
      await Promise.all([
        this.catalog.loadModels(),
        ...paths.map((path) => model && this.catalog.describePath(model, path))
      ]);
      this.state.title = name === this.suggestion ? "" : name;
    });
  }
  get heading() {
    return this.props.tile ? _t("Edit the tile") : _t("Add a tile");
  }
  get kinds() {
    const rank = (name) => COMMON_KINDS.indexOf(name) + 1 || COMMON_KINDS.length + 1;
    return tileKinds.getEntries().map(([name, { label, icon }]) => ({ name, label, icon })).sort((a, b) => rank(a.name) - rank(b.name));
  }
  get tileForm() {
    return formOf(this.state.tile.kind);
  }
  /** The interval is asked beside its date, and most options need the records to be known. */
  get optionFields() {
    const { source, options } = this.tileForm;
    const isKnown = !source || this.catalog.known(this.state.tile.query?.model);
    return isKnown ? options.filter(({ name }) => name !== "auto_interval") : [];
  }
  get suggestion() {
    const { tile } = this.state;
    const label = tileKinds.get(tile.kind, void 0)?.label;
    return suggestedTitle(tile, this.catalog) || String(label ?? tile.name);
  }
  get result() {
    return { ...this.state.tile, name: this.state.title.trim() || this.suggestion };
  }
  get previewStyle() {
    const { w = 4, h = 4 } = tileKinds.get(this.state.preview.kind, void 0)?.size ?? {};
    return "--w: ".concat(w, "; --h: ").concat(h);
  }
  /** What the user has yet to give, if anything. */
  missingFrom({ kind, query, options }) {
    const { source, options: fields } = formOf(kind);
    if (source && !query) {
      return _t("Choose the records that the tile is about.");
    }
    if (source && (query?.groupby?.length ?? 0) < source.groupings.min) {
      return _t("Choose a field to split the figure by.");
    }
    const blank = fields.find(
      (field) => field.required && !("default" in field) && isBlank(options[field.name])
    );
    return blank ? _t("Fill in “%s”.", blank.label) : "";
  }
  show(tile) {
    Object.assign(this.state, { tile: markRaw(tile), problem: "" });
    this.refreshPreview();
  }
  edit(tile) {
    this.lastEdited = tile;
    this.lastQuery = tile.query ?? this.lastQuery;
    this.show(tile);
  }
  setKind(kind) {
    const tile = kind === this.lastEdited.kind ? this.lastEdited : { ...this.lastEdited, query: this.lastQuery };
    this.show(withKind(tile, kind, this.catalog.known(tile.query?.model)));
  }
  setModel(description) {
    this.edit(withModel(this.state.tile, description));
  }
  setQuery(query, autoInterval) {
    this.edit({ ...this.state.tile, query });
    if (autoInterval !== void 0) {
      this.setOption("auto_interval", autoInterval || void 0);
    }
  }
  setOption(name, value) {
    const { tile } = this.state;
    this.edit({ ...tile, options: patched(tile.options, { [name]: value }) });
  }
  setTitle(title) {
    this.state.title = title;
    this.edit({ ...this.state.tile });
  }
  async confirm() {
    const { name, kind, query, options } = this.result;
    const tile = { name, kind, query, options };
    const inputs = [...this.form.el?.querySelectorAll("input") ?? []];
    this.state.problem = this.missingFrom(tile);
    if (this.state.problem || !inputs.every((input) => input.reportValidity())) {
      return;
    }
    this.state.isChecking = true;
    try {
      await this.orm.call("owlboard.board", "check_tile", [tile]);
    } catch (error) {
      Object.assign(this.state, { problem: failureMessage(error), isChecking: false });
      return;
    }
    this.props.confirm(tile);
    this.props.close();
  }
}
