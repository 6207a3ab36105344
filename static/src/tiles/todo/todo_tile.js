// Generated from src/tiles/todo/todo_tile.ts by build.mjs. Do not edit.
import { Component, onWillStart, useRef, useState } from "@odoo/owl";
import { CheckBox } from "@web/core/checkbox/checkbox";
import { _t } from "@web/core/l10n/translation";
import { useService } from "@web/core/utils/hooks";
import { useLiveData } from "@web_owlboard/live/watch_hook";
import { tileKinds, tileProps } from "@web_owlboard/tiles/registry";
const MODEL = "owlboard.todo";
export class TodoTile extends Component {
  static template = "web_owlboard.TodoTile";
  static components = { CheckBox };
  static props = tileProps;
  setup() {
    this.orm = useService("orm");
    this.input = useRef("input");
    this.state = useState({ todos: null, filter: "all" });
    this.load = useLiveData(
      [MODEL],
      () => this.read(),
      (todos) => this.state.todos = todos
    );
    onWillStart(this.load);
  }
  get isSaved() {
    return Boolean(this.props.tile.id);
  }
  async read() {
    const domain = [["tile_id", "=", this.props.tile.id]];
    const orm = this.orm.silent;
    return this.isSaved ? orm.searchRead(MODEL, domain, ["name", "done"]) : [];
  }
  get filters() {
    return [
      { name: "all", label: _t("All") },
      { name: "active", label: _t("Active") },
      { name: "done", label: _t("Done") }
    ];
  }
  get shown() {
    const { todos, filter } = this.state;
    return (todos ?? []).filter(({ done }) => filter === "all" || done === (filter === "done"));
  }
  get remaining() {
    return _t("%s to do", this.state.todos?.filter(({ done }) => !done).length ?? 0);
  }
  deleteLabel({ name }) {
    return _t("Delete “%s”", name);
  }
  async add() {
    const input = this.input.el;
    const name = input?.value.trim();
    if (!input || !name) {
      return;
    }
    input.value = "";
    try {
      await this.orm.create(MODEL, [{ name, tile_id: this.props.tile.id }]);
    } catch (error) {
      input.value ||= name;
      throw error;
    }
    this.state.filter = this.state.filter === "done" ? "all" : this.state.filter;
    await this.load();
  }
  async tick(todo, done) {
    todo.done = done;
    try {
      await this.orm.write(MODEL, [todo.id], { done });
    } catch (error) {
      todo.done = !done;
      throw error;
    }
    await this.load();
  }
  async remove({ id }) {
    await this.orm.unlink(MODEL, [id]);
    this.input.el?.focus();
    await this.load();
  }
}
tileKinds.add("todo", {
  component: TodoTile,
  label: _t("To-do list"),
  icon: "fa-check-square-o",
  size: { w: 4, h: 4 },
  skeleton: "rows",
  queries: () => ({}),
  form: { source: false, options: [] }
});
