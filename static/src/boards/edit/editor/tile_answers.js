// Generated from src/boards/edit/editor/tile_answers.ts by build.mjs. Do not edit.
import { formOf, inherits, patched, withKind, withModel, withQuery } from "@web_owlboard/boards/edit/editor/tile_edits";
import { described, isUndescribed } from "@web_owlboard/boards/edit/editor/undescribed";
export const AUTO_INTERVAL = "auto_interval";
export class TileAnswers {
  catalog;
  kind;
  /** The query as last edited, and every kind's options. Trying a kind leaves it as it is. */
  given;
  /** For each option, the question that its value answers. */
  origins;
  constructor(tile, catalog) {
    this.catalog = catalog;
    this.kind = tile.kind;
    this.given = tile;
    this.origins = new Map(formOf(tile.kind).options.map((field) => [field.name, field]));
  }
  get fitted() {
    return withKind(this.given, this.kind, this.catalog.known(this.given.query?.model));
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
  }
  editQuery(change, autoInterval) {
    const tile = this.fitted;
    const query = change(tile.query);
    if (query !== tile.query) {
      const step = autoInterval === void 0 ? {} : { [AUTO_INTERVAL]: autoInterval || void 0 };
      const edited = withQuery(tile, query, this.catalog.known(query?.model));
      this.given = { ...edited, options: patched(tile.options, step) };
    }
  }
  editOption(field, change) {
    const { query, options } = this.given;
    const value = change(options[field.name], query);
    this.origins.set(field.name, field);
    this.given = { ...this.given, options: patched(options, { [field.name]: value }) };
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
