// Generated from src/boards/edit/editor/tile_answers.ts by build.mjs. Do not edit.
import { isOverTime, kindFor, suits, withFewSeries } from "@web_owlboard/indicators/suggestions";
import { GOOD_DIRECTION } from "@web_owlboard/tiles/common_options";
import { splitFor } from "@web_owlboard/tiles/needs";
import {
  canBeRanked,
  editedQuery,
  formOf,
  inherits,
  patched,
  withKind,
  withModel,
  withQuery
} from "@web_owlboard/boards/edit/editor/tile_edits";
import { described, isUndescribed } from "@web_owlboard/boards/edit/editor/undescribed";
export const AUTO_INTERVAL = "auto_interval";
export class TileAnswers {
  catalog;
  kind;
  /** The query as last edited, and every kind's options. Trying a kind leaves it as it is. */
  given;
  /** For each option, the question that its value answers. */
  origins;
  /** Until then, the kind of an indicator's tile follows its split. */
  isKindChosen;
  constructor(tile, catalog, isKindChosen = true) {
    this.catalog = catalog;
    this.isKindChosen = isKindChosen;
    this.kind = tile.kind;
    this.given = tile;
    this.origins = new Map(formOf(tile.kind).options.map((field) => [field.name, field]));
  }
  get fitted() {
    return withKind(this.given, this.kind, this.catalog.about(this.given.query));
  }
  get tile() {
    const tile = this.fitted;
    const { source } = formOf(this.kind);
    const isAsked = ([name, value]) => {
      const origin = this.origins.get(name);
      return name === AUTO_INTERVAL ? source && source.groupings.max > 0 : !origin || inherits(this.kind, origin, value);
    };
    const options = Object.fromEntries(Object.entries(tile.options).filter(isAsked));
    return { ...tile, query: source ? tile.query : null, options };
  }
  setKind(kind) {
    this.kind = kind;
    this.isKindChosen = true;
    const field = formOf(kind).options.find(
      (it) => it.name === GOOD_DIRECTION.name && it !== GOOD_DIRECTION
    );
    const good = this.catalog.offer(this.given.query?.indicator)?.good;
    if (field && good && good !== "neither") {
      this.editOption(field, (latest) => latest ?? good);
    }
  }
  /** Unlike a model's, an indicator's split is not held to what its kind can show. */
  split(change, autoInterval) {
    const tile = this.fitted;
    const offer = this.catalog.offer(tile.query?.indicator);
    if (!offer || !tile.query) {
      return;
    }
    const before = tile.query.groupby ?? [];
    const groupby = change(before).sort(
      (a, b) => Number(isOverTime(b)) - Number(isOverTime(a))
    );
    const isAlike = before.length === groupby.length && isOverTime(before[0]) === isOverTime(groupby[0]);
    const edited = editedQuery(tile.query, {
      groupby,
      ...!isAlike && { limit: void 0, order: void 0 }
    });
    const query = withFewSeries(offer, edited);
    const { source } = formOf(this.kind);
    const fits = source && source.groupings.min <= groupby.length && groupby.length <= source.groupings.max && (!source.needsSplit || splitFor(source.needsSplit, query, offer.dimensions) === groupby[0]);
    this.isKindChosen &&= fits && suits(this.kind, offer, query);
    this.kind = this.isKindChosen ? this.kind : kindFor(offer, query);
    const isAutomatic = groupby.some(isOverTime) && (autoInterval ?? AUTO_INTERVAL in tile.options);
    const options = patched(tile.options, {
      [AUTO_INTERVAL]: isAutomatic || void 0
    });
    this.given = { ...tile, kind: this.kind, query, options };
  }
  editQuery(change, autoInterval) {
    const tile = this.fitted;
    const query = change(tile.query);
    if (query !== tile.query) {
      const step = autoInterval === void 0 ? {} : { [AUTO_INTERVAL]: autoInterval || void 0 };
      const edited = withQuery(tile, query, this.catalog.about(query));
      this.given = { ...edited, options: patched(tile.options, step) };
    }
  }
  editOption(field, change) {
    const { query, options } = this.given;
    const value = change(options[field.name], query);
    this.origins.set(field.name, field);
    this.given = { ...this.given, options: patched(options, { [field.name]: value }) };
    const ranks = field.type === "figures" && Array.isArray(value) && value.some((it) => it.ranks);
    if (ranks && query && canBeRanked(query)) {
      this.given = { ...this.given, query: patched(query, { order: void 0 }) };
    }
  }
  /** Completes each choice of records that the catalog now knows. */
  takeDescriptions() {
    const { query, options } = this.given;
    const description = isUndescribed(query) && this.catalog.known(query.model);
    this.given = { ...this.given, options: described(options, this.catalog) };
    if (description) {
      this.given = withModel(this.given, description, [...this.origins.values()]);
    }
  }
}
