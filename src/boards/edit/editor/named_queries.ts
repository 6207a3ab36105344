import { Component, useState } from "@odoo/owl";
import { _t } from "@web/core/l10n/translation";
import type { Query } from "@web_owlboard/core/types";
import { useAddedFocus } from "./added_focus_hook";
import { NameInput } from "./name_input";
import { QueryInput } from "./query_input";
import type { Change } from "./tile_edits";

const NAME = /^[A-Za-z_]\w*$/;

export type Queries = Record<string, Query>;
type Entry = [name: string, query: Query];

interface Props {
    queries: Queries;
    /** The name and the query of the tile's own figure, if it has one. */
    taken?: string;
    seed?: Query;
    update: (change: Change<Queries>) => void;
}

/** The figures that a formula names. */
export class NamedQueries extends Component<Props> {
    static template = "web_owlboard.NamedQueries";
    static components = { NameInput, QueryInput };
    static props = {
        queries: Object,
        taken: { type: String, optional: true },
        seed: { type: Object, optional: true },
        update: Function,
    };

    declare state: { problem: string };
    declare private focusAdded: () => void;

    setup() {
        this.state = useState({ problem: "" });
        this.focusAdded = useAddedFocus(".o_owlboard_subquery");
    }

    get entries(): Entry[] {
        return Object.entries(this.props.queries);
    }

    /** Replaces an entry by those given, keeping the order. */
    private replace(name: string, by: (query: Query) => Entry[]) {
        this.state.problem = "";
        this.props.update((latest) =>
            Object.fromEntries(
                Object.entries(latest).flatMap((entry) =>
                    entry[0] === name ? by(entry[1]) : [entry],
                ),
            ),
        );
    }

    editQuery(name: string, change: Change<Query | null>) {
        this.replace(name, (query) => [[name, change(query) ?? query]]);
    }

    /** Choosing the first records makes the first figure. */
    editFirst(change: Change<Query | null>) {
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
                (it) => !latest[it] && it !== this.props.taken,
            );
            const last = queries.at(-1) ?? this.props.seed;
            return last ? { ...latest, [name ?? `figure_${queries.length}`]: last } : latest;
        });
    }

    remove(name: string) {
        this.replace(name, () => []);
    }

    rename(old: string, input: HTMLInputElement) {
        const name = input.value.trim();
        if (!NAME.test(name)) {
            this.state.problem = _t(
                "“%s” cannot be a name: use letters, digits and _, starting with a letter.",
                name,
            );
            input.value = old;
        } else if (
            name !== old &&
            (Object.hasOwn(this.props.queries, name) || name === this.props.taken)
        ) {
            this.state.problem = _t("Another figure is already named “%s”.", name);
            input.value = old;
        } else {
            this.replace(old, (query) => [[name, query]]);
        }
    }
}
