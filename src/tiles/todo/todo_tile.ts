import { Component, onWillStart, useRef, useState } from "@odoo/owl";
import { CheckBox } from "@web/core/checkbox/checkbox";
import { _t } from "@web/core/l10n/translation";
import { useService } from "@web/core/utils/hooks";
import { useLiveData } from "@web_owlboard/live/watch_hook";
import { tileKinds, tileProps } from "../registry";
import type { TileProps } from "../registry";

const MODEL = "owlboard.todo";

interface Todo {
    id: number;
    name: string;
    done: boolean;
}

type Filter = "all" | "active" | "done";

export class TodoTile extends Component<TileProps> {
    static template = "web_owlboard.TodoTile";
    static components = { CheckBox: CheckBox as typeof Component };
    static props = tileProps;

    declare orm: ReturnType<typeof useService<"orm">>;
    /** `todos` is null until they have been read. */
    declare state: { todos: Todo[] | null; filter: Filter };
    declare input: { el: HTMLInputElement | null };
    declare load: () => Promise<void>;

    setup() {
        this.orm = useService("orm");
        this.input = useRef("input");
        this.state = useState({ todos: null, filter: "all" });
        this.load = useLiveData(
            [MODEL],
            () => this.read(),
            (todos) => (this.state.todos = todos),
        );
        onWillStart(this.load);
    }

    get isSaved(): boolean {
        return Boolean(this.props.tile.id);
    }

    private async read(): Promise<Todo[]> {
        const domain = [["tile_id", "=", this.props.tile.id]] as [[string, "=", number]];
        const orm = this.orm.silent as typeof this.orm;
        return this.isSaved ? orm.searchRead(MODEL, domain, ["name", "done"]) : [];
    }

    get filters(): { name: Filter; label: string }[] {
        return [
            { name: "all", label: _t("All") },
            { name: "active", label: _t("Active") },
            { name: "done", label: _t("Done") },
        ];
    }

    get shown(): Todo[] {
        const { todos, filter } = this.state;
        return (todos ?? []).filter(({ done }) => filter === "all" || done === (filter === "done"));
    }

    get remaining(): string {
        return _t("%s to do", this.state.todos?.filter(({ done }) => !done).length ?? 0);
    }

    deleteLabel({ name }: Todo): string {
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

    async tick(todo: Todo, done: boolean) {
        todo.done = done;
        try {
            await this.orm.write(MODEL, [todo.id], { done });
        } catch (error) {
            todo.done = !done;
            throw error;
        }
        await this.load();
    }

    async remove({ id }: Todo) {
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
    form: { source: false, options: [] },
});
