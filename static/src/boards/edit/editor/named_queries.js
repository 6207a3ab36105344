// Generated from src/boards/edit/editor/named_queries.ts by build.mjs. Do not edit.
import { Component, useState } from "@odoo/owl";
import { _t } from "@web/core/l10n/translation";
import { useAddedFocus } from "@web_owlboard/boards/edit/editor/added_focus_hook";
import { NameInput } from "@web_owlboard/boards/edit/editor/name_input";
import { QueryInput } from "@web_owlboard/boards/edit/editor/query_input";
const NAME = /^[A-Za-z_]\w*$/;
export class NamedQueries extends Component {
  static template = "web_owlboard.NamedQueries";
  static components = { NameInput, QueryInput };
  static props = {
    queries: Object,
    taken: { type: String, optional: true },
    seed: { type: Object, optional: true },
    update: Function
  };
  setup() {
    this.state = useState({ problem: "" });
    this.focusAdded = useAddedFocus(".o_owlboard_subquery");
  }
  get entries() {
    return Object.entries(this.props.queries);
  }
  /** Replaces an entry by those given, keeping the order. */
  replace(name, by) {
    this.state.problem = "";
    this.props.update(
      (latest) => Object.fromEntries(
        Object.entries(latest).flatMap(
          (entry) => entry[0] === name ? by(entry[1]) : [entry]
        )
      )
    );
  }
  editQuery(name, change) {
    this.replace(name, (query) => [[name, change(query) ?? query]]);
  }
  /** Choosing the first records makes the first figure. */
  editFirst(change) {
    this.props.update((latest) => {
      const a = change(latest.a ?? null);
      return a ? { ...latest, a } : latest;
    });
  }
  /** A copy of the last figure. */
  add() {
    this.focusAdded();
    this.state.problem = "";
    this.props.update((latest) => {
      const queries = Object.values(latest);
      const name = [..."abcdefghijklmnopqrstuvwxyz"].find(
        (it) => !latest[it] && it !== this.props.taken
      );
      const last = queries.at(-1) ?? this.props.seed;
      return last ? { ...latest, [name ?? "figure_".concat(queries.length)]: last } : latest;
    });
  }
  remove(name) {
    this.replace(name, () => []);
  }
  rename(old, input) {
    const name = input.value.trim();
    if (!NAME.test(name)) {
      this.state.problem = _t(
        "“%s” cannot be a name: use letters, digits and _, starting with a letter.",
        name
      );
      input.value = old;
    } else if (name !== old && (Object.hasOwn(this.props.queries, name) || name === this.props.taken)) {
      this.state.problem = _t("Another figure is already named “%s”.", name);
      input.value = old;
    } else {
      this.replace(old, (query) => [[name, query]]);
    }
  }
}
