// Generated from src/boards/edit/definition/dimension_list.ts by build.mjs. Do not edit.
import { Component, onWillStart, onWillUpdateProps } from "@odoo/owl";
import { _t } from "@web/core/l10n/translation";
import { useCatalog } from "@web_owlboard/boards/edit/editor/catalog";
import { Choice } from "@web_owlboard/boards/edit/editor/choice";
import { FieldInput } from "@web_owlboard/boards/edit/editor/field_input";
import { ownKey } from "@web_owlboard/boards/edit/definition/definition";
export class DimensionList extends Component {
  static template = "web_owlboard.DimensionList";
  static components = { Choice, FieldInput };
  static props = { model: String, dimensions: Object, vocabulary: Object, update: Function };
  setup() {
    this.catalog = useCatalog();
    const describe = ({ model, dimensions }) => Promise.all(
      Object.values(dimensions).map((path) => this.catalog.describePath(model, path))
    );
    onWillStart(() => describe(this.props));
    onWillUpdateProps(describe);
  }
  get rows() {
    const { model, dimensions, vocabulary } = this.props;
    return Object.entries(dimensions).map(([key, path]) => {
      const relation = this.catalog.grouping(model, path)?.relation;
      const own = key in vocabulary.names ? ownKey(model, path) : key;
      const words = vocabulary.words.filter((word) => word.relation === relation && !(word.name in dimensions)).map(({ name }) => name);
      const choices = [.../* @__PURE__ */ new Set([key, ...words, own])].map((name) => [
        name,
        vocabulary.names[name] ?? _t("The field's own name")
      ]);
      return { key, path, choices };
    });
  }
  canSplit(field, _path, model) {
    return Boolean(this.catalog.grouping(model, field.name)) && !field.type.startsWith("date");
  }
  /** Without a path, removes the row. Without a word, takes the usual one for the path. */
  set(old, path, word) {
    const { model, dimensions, vocabulary } = this.props;
    const others = Object.entries(dimensions).filter(([key2]) => key2 !== old);
    const usual = vocabulary.known[path];
    const isFree = usual && others.every(([key2]) => key2 !== usual);
    const key = word ?? (isFree ? usual : ownKey(model, path));
    const entries = Object.entries(dimensions).map(
      (entry) => entry[0] === old ? [key, path] : entry
    );
    this.props.update(
      Object.fromEntries(
        path ? old ? entries : [...others, [key, path]] : others
      )
    );
  }
}
