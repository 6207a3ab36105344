import { Component, useState } from "@odoo/owl";
import { _t } from "@web/core/l10n/translation";
import type { Query } from "@web_owlboard/core/types";
import { QueryInput } from "./query_input";

const NAME = /^[A-Za-z_]\w*$/;

type Entry = [name: string, query: Query];

interface Props {
    queries: Record<string, Query>;
    update: (queries: Record<string, Query>) => void;
}

/** The figures that a formula names. */
export class NamedQueries extends Component<Props> {
    static template = "web_owlboard.NamedQueries";
    static components = { QueryInput };
    static props = { queries: Object, update: Function };

    declare state: { problem: string };

    setup() {
        this.state = useState({ problem: "" });
    }

    get entries(): Entry[] {
        return Object.entries(this.props.queries);
    }

    /** Replaces an entry by those given, keeping the order. */
    splice(index: number, ...entries: Entry[]) {
        this.state.problem = "";
        const all = this.entries;
        all.splice(index, 1, ...entries);
        this.props.update(Object.fromEntries(all));
    }

    add(query: Query) {
        const name = [..."abcdefghijklmnopqrstuvwxyz"].find((it) => !this.props.queries[it]);
        this.splice(this.entries.length, [name ?? `figure_${this.entries.length}`, query]);
    }

    rename(index: number, input: HTMLInputElement) {
        const [old, query] = this.entries[index] as Entry;
        const name = input.value.trim();
        if (!NAME.test(name)) {
            this.state.problem = _t(
                "“%s” cannot be a name: use letters, digits and _, starting with a letter.",
                name,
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
