// Generated from src/boards/edit/editor/tile_editor.ts by build.mjs. Do not edit.
import { Component, markRaw, onWillStart, useRef, useState } from "@odoo/owl";
import { Dialog } from "@web/core/dialog/dialog";
import { _t } from "@web/core/l10n/translation";
import { useService } from "@web/core/utils/hooks";
import { deepEqual } from "@web/core/utils/objects";
import { useDebounced } from "@web/core/utils/timing";
import { failureMessage } from "@web_owlboard/core/failures";
import { tileKinds } from "@web_owlboard/tiles/registry";
import { TileFrame } from "@web_owlboard/tiles/tile_frame";
import { useCatalog } from "@web_owlboard/boards/edit/editor/catalog";
import { useGuardedDismiss } from "@web_owlboard/boards/edit/editor/dismiss_hook";
import { OptionInput } from "@web_owlboard/boards/edit/editor/option_input";
import { QueryInput } from "@web_owlboard/boards/edit/editor/query_input";
import { AUTO_INTERVAL, TileAnswers } from "@web_owlboard/boards/edit/editor/tile_answers";
import { formOf, isBlank, isBound } from "@web_owlboard/boards/edit/editor/tile_edits";
import { undescribedModels } from "@web_owlboard/boards/edit/editor/undescribed";
import { suggestedTitle } from "@web_owlboard/boards/edit/editor/wording";
const PREVIEW_DELAY_MS = 250;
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
  isEdited = false;
  setup() {
    this.catalog = useCatalog();
    this.orm = useService("orm");
    this.form = useRef("form");
    const first = this.kinds[0]?.name ?? "";
    const { id, name = "", kind = first, query = null, options = {} } = this.props.tile ?? {};
    const tile = markRaw({ id, name, kind, query, options });
    this.answers = new TileAnswers(tile, this.catalog);
    this.state = useState({ tile, title: name, preview: tile, problem: "", isChecking: false });
    this.refreshPreview = useDebounced(() => {
      if (!undescribedModels(this.state.tile).length) {
        this.state.preview = markRaw(this.result);
      }
    }, PREVIEW_DELAY_MS);
    useGuardedDismiss(() => this.isEdited);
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
    return tileKinds.getEntries().map(([name, { label, icon }]) => ({ name, label, icon }));
  }
  get tileForm() {
    return formOf(this.state.tile.kind);
  }
  /** The interval is asked beside its date, and most options need the records to be known. */
  get optionFields() {
    const { source, options } = this.tileForm;
    const isKnown = !source || this.catalog.known(this.state.tile.query?.model);
    return isKnown ? options.filter(({ name }) => name !== AUTO_INTERVAL) : [];
  }
  /** An input that offers the fields of one model is not reused for another. */
  keyOf(field) {
    return [field.name, field.type, isBound(field) && this.state.tile.query?.model].join();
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
  show() {
    this.answers.takeDescriptions();
    Object.assign(this.state, { tile: markRaw(this.answers.tile), problem: "" });
    this.refreshPreview();
  }
  setKind(kind) {
    this.answers.setKind(kind);
    this.show();
  }
  editQuery(change, autoInterval) {
    this.isEdited = true;
    this.answers.editQuery(change, autoInterval);
    this.show();
  }
  editOption(field, change) {
    this.isEdited = true;
    this.answers.editOption(field, change);
    this.show();
  }
  setTitle(title) {
    this.isEdited = true;
    Object.assign(this.state, { title, problem: "" });
    this.refreshPreview();
  }
  /** The tile as it stands once the server has accepted it, or null if an answer is lacking. */
  async checked() {
    const models = undescribedModels(this.state.tile);
    if (models.length) {
      await Promise.all(models.map((model) => this.catalog.describe(model)));
      this.show();
      return this.checked();
    }
    const { result } = this;
    const { name, kind, query, options } = result;
    const tile = { name, kind, query, options };
    const inputs = [...this.form.el?.querySelectorAll("input") ?? []];
    this.state.problem = this.missingFrom(tile);
    if (this.state.problem || !inputs.every((input) => input.reportValidity())) {
      return null;
    }
    await this.orm.call("owlboard.board", "check_tile", [tile]);
    return deepEqual(result, this.result) ? tile : this.checked();
  }
  async confirm() {
    this.state.isChecking = true;
    const tile = await this.checked().catch((error) => {
      this.state.problem = failureMessage(error);
    });
    if (tile) {
      this.props.confirm(tile);
      this.props.close();
    } else {
      this.state.isChecking = false;
    }
  }
}
