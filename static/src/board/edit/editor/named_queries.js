// Generated from src/board/edit/editor/named_queries.ts by build.mjs. Do not edit.
import { Component, useState } from "@odoo/owl";
import { _t } from "@web/core/l10n/translation";
import { QueryInput } from "@web_owlboard/board/edit/editor/query_input";
const NAME = /^[A-Za-z_]\w*$/;
export class NamedQueries extends Component {
  static template = "web_owlboard.NamedQueries";
  static components = { QueryInput };
  static props = { queries: Object, update: Function };
  setup() {
    this.state = useState({ problem: "" });
  }
  get entries() {
    return Object.entries(this.props.queries);
  }
  /** Replaces an entry by those given, keeping the order. */
  splice(index, ...entries) {
    this.state.problem = "";
    const all = this.entries;
    all.splice(index, 1, ...entries);
    this.props.update(Object.fromEntries(all));
  }
  add(query) {
    const name = [..."abcdefghijklmnopqrstuvwxyz"].find((it) => !this.props.queries[it]);
    this.splice(this.entries.length, [name ?? "figure_".concat(this.entries.length), query]);
  }
  rename(index, input) {
    const [old, query] = this.entries[index];
    const name = input.value.trim();
    if (!NAME.test(name)) {
      this.state.problem = _t(
        "“%s” cannot be a name: use letters, digits and _, starting with a letter.",
        name
      );
      input.value = old;
    } else if (name !== old && Object.hasOwn(this.props.queries, name)) {
      this.state.problem = _t("Another figure is already named “%s”.", name);
      input.value = old;
    } else {
      this.splice(index, [name, query]);
    }
  }
}
