// Generated from src/boards/edit/editor/tile_editor.ts by build.mjs. Do not edit.
import {
  Component,
  markRaw,
  onWillDestroy,
  onWillStart,
  useEffect,
  useRef,
  useState
} from "@odoo/owl";
import { Dialog } from "@web/core/dialog/dialog";
import { _t } from "@web/core/l10n/translation";
import { useService } from "@web/core/utils/hooks";
import { deepEqual } from "@web/core/utils/objects";
import { useDebounced } from "@web/core/utils/timing";
import { failureMessage } from "@web_owlboard/core/failures";
import { periodLabel } from "@web_owlboard/core/periods";
import { Question, tileOf } from "@web_owlboard/indicators/question";
import { inPlaceOf, isOverTime, suits } from "@web_owlboard/indicators/suggestions";
import { Understanding } from "@web_owlboard/indicators/understanding";
import { GOOD_DIRECTION, PACE } from "@web_owlboard/tiles/common_options";
import { meetsNeeds } from "@web_owlboard/tiles/needs";
import { sizeOf, tileKinds } from "@web_owlboard/tiles/registry";
import { TileFrame } from "@web_owlboard/tiles/tile_frame";
import { useCatalog } from "@web_owlboard/boards/edit/editor/catalog";
import { useGuardedDismiss } from "@web_owlboard/boards/edit/editor/dismiss_hook";
import { FirstStep } from "@web_owlboard/boards/edit/editor/first_step";
import { IndicatorInput } from "@web_owlboard/boards/edit/editor/indicator_input";
import { OptionInput } from "@web_owlboard/boards/edit/editor/option_input";
import { QueryInput } from "@web_owlboard/boards/edit/editor/query_input";
import { RowQuestions } from "@web_owlboard/boards/edit/editor/row_questions";
import { AUTO_INTERVAL, TileAnswers } from "@web_owlboard/boards/edit/editor/tile_answers";
import { formOf, isBlank, isBound } from "@web_owlboard/boards/edit/editor/tile_edits";
import { undescribed, undescribedModels } from "@web_owlboard/boards/edit/editor/undescribed";
import { suggestedTitle } from "@web_owlboard/boards/edit/editor/wording";
const PREVIEW_DELAY_MS = 250;
const OF_FIELDS = ["measures", "fields", "sort"];
function blankTile() {
  return { name: "", kind: tileKinds.getEntries()[0]?.[0] ?? "", query: null, options: {} };
}
export class TileEditor extends Component {
  static template = "web_owlboard.TileEditor";
  static components = {
    Dialog,
    FirstStep,
    IndicatorInput,
    OptionInput,
    QueryInput,
    RowQuestions,
    TileFrame,
    Understanding
  };
  static props = {
    tile: { type: Object, optional: true },
    scope: Object,
    usedModels: { type: Array, optional: true },
    confirm: Function,
    close: Function
  };
  isEdited = false;
  before;
  setup() {
    this.catalog = useCatalog();
    this.orm = useService("orm");
    this.form = useRef("form");
    const { id, name, kind, query = null, options = {} } = this.props.tile ?? blankTile();
    const tile = markRaw({ id, name, kind, query, options });
    this.answers = new TileAnswers(tile, this.catalog);
    this.state = useState({
      ...{ isAsking: !this.props.tile, understanding: null },
      ...{ tile, title: name, preview: tile, problem: "", isChecking: false }
    });
    this.question = useState(new Question(this.orm, (answer) => this.takeAnswer(answer)));
    onWillDestroy(() => this.question.drop());
    this.refreshPreview = useDebounced(() => {
      if (!undescribedModels(this.state.tile).length) {
        this.state.preview = markRaw(this.result);
      }
    }, PREVIEW_DELAY_MS);
    useEffect(
      (isAsking) => {
        if (!isAsking && !this.form.el?.closest(".modal")?.contains(document.activeElement)) {
          const first = (selector) => this.form.el?.querySelector(selector);
          (first("input:checked") ?? first("input"))?.focus({ preventScroll: true });
        }
      },
      () => [this.state.isAsking]
    );
    useGuardedDismiss(() => this.isEdited);
    onWillStart(async () => {
      const model = tile.query?.model;
      const paths = ["", ...tile.query?.groupby ?? []];
      await Promise.all([
        this.catalog.loadModels(),
        this.catalog.loadOffers(tile.query?.indicator),
        ...paths.map((path) => model && this.catalog.describePath(model, path))
      ]);
      this.state.title = name === this.suggestion ? "" : name;
    });
  }
  get heading() {
    return this.props.tile ? _t("Edit the tile") : _t("Add a tile");
  }
  get kinds() {
    const { query, kind } = this.state.tile;
    const offer = this.catalog.offer(query?.indicator);
    const fields = this.catalog.about(query)?.groupings ?? [];
    const isOffered = (name, asked) => offer ? suits(name, offer, asked) : meetsNeeds(formOf(name).source, asked, fields);
    return tileKinds.getEntries().filter(([name]) => name === kind || !query || isOffered(name, query)).map(([name, { label, icon }]) => ({ name, label, icon }));
  }
  get tileForm() {
    return formOf(this.state.tile.kind);
  }
  /** The interval is asked beside its date, and most options need the records to be known. */
  get optionFields() {
    const { source, options } = this.tileForm;
    const { tile } = this.state;
    const isKnown = !source || this.catalog.about(tile.query);
    const hidden = this.tileForm.hidden?.(tile, this.catalog.factsOf(tile.query)) ?? [];
    if (!this.catalog.offer(tile.query?.indicator)?.has_targets) {
      hidden.push(PACE.name);
    }
    const isOfModel = (field) => OF_FIELDS.includes(field.type) || field === GOOD_DIRECTION && !(field.name in tile.options);
    const isAsked = (field) => ![AUTO_INTERVAL, ...hidden].includes(field.name) && !(tile.query?.indicator && isOfModel(field));
    return isKnown ? options.filter(isAsked) : [];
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
  get periodNote() {
    const { query } = this.state.preview;
    const { period } = this.props.scope;
    const isDated = query?.date_field ?? (this.catalog.offer(query?.indicator)?.follows_period || query?.groupby?.some(isOverTime));
    return period && isDated && !query?.period ? _t("For the board's period: %s", periodLabel(period)) : "";
  }
  get previewStyle() {
    const { w, h } = sizeOf(this.state.preview);
    return "--w: ".concat(w, "; --h: ").concat(h);
  }
  /** What the user has yet to give, if anything. */
  missingFrom({ kind, query, options }) {
    const { source, options: fields } = formOf(kind);
    if (source && !query) {
      return this.state.isAsking ? _t("Type a question, or choose an indicator.") : _t("Choose the records that the tile is about.");
    }
    const splits = query?.groupby?.length ?? 0;
    if (source && splits + Number(splits > 0 && "measures" in options) < source.groupings.min) {
      return splits ? _t("Choose a second field to split the figure by.") : _t("Choose a field to split the figure by.");
    }
    const blank = fields.find(
      (field) => field.required && !(field.type === "target" && query?.indicator && !("calculation" in options)) && !("default" in field) && isBlank(options[field.name])
    );
    return blank ? _t("Fill in “%s”.", blank.label) : "";
  }
  show() {
    this.answers.takeDescriptions();
    Object.assign(this.state, {
      tile: markRaw(this.answers.tile),
      problem: "",
      understanding: null
    });
    this.refreshPreview();
  }
  /** Starts again from another tile. Its title stays if no suggestion could stand for it. */
  restart(tile, isKindChosen = true) {
    this.answers = new TileAnswers(tile, this.catalog, isKindChosen);
    this.show();
    this.state.title = tile.name === this.suggestion ? "" : tile.name;
  }
  takeAnswer(answer) {
    const { before } = this;
    const chosen = before?.query?.indicator && !answer?.understood.length && answer?.offer;
    const tile = chosen ? inPlaceOf(before, chosen) : answer && tileOf(answer);
    if (this.state.isAsking) {
      this.restart(tile ?? this.before ?? blankTile(), Boolean(answer?.kind) || !tile);
      this.state.preview = markRaw(this.result);
    }
  }
  leaveQuestion() {
    this.isEdited = true;
    Object.assign(this.state, { isAsking: false, understanding: this.question.answer });
  }
  /** The tile stays as it is until there is an answer. */
  askAgain() {
    this.before = this.result;
    this.question.type("");
    this.state.isAsking = true;
  }
  /** Without a choice, to the form as it was left or else to an empty one. */
  useRecords(choice) {
    const { before } = this;
    this.question.drop();
    this.restart(before && !before.query?.indicator && !choice ? before : blankTile());
    this.state.isAsking = false;
    if (choice) {
      this.editQuery(() => undescribed(choice, null));
    }
  }
  split(change, autoInterval) {
    this.isEdited = true;
    this.answers.split(change, autoInterval);
    this.show();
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
    if (this.state.isAsking) {
      const shown = this.question.answer;
      const answer = await this.question.settled();
      if (answer !== shown && answer?.ignored.length) {
        return null;
      }
    }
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
