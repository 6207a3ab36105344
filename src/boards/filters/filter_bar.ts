import { Component, useState } from "@odoo/owl";
import { Dropdown } from "@web/core/dropdown/dropdown";
import { useService } from "@web/core/utils/hooks";
import { useFocusFallback } from "@web_owlboard/core/focus_hook";
import type { BoardModel } from "../board_model";
import type { Board } from "../types";
import { keyOf } from "./choices";
import type { Choice, FilterField, FilterValue } from "./choices";
import { FilterChip } from "./filter_chip";
import { subjectsOf } from "./resolve";
import { matching, SearchList } from "@web_owlboard/core/search_list/search_list";
import type { Option } from "@web_owlboard/core/search_list/search_list";

interface Props {
    model: BoardModel;
    board: Board;
    onChange: (choices: Choice[]) => Promise<void>;
}

export class FilterBar extends Component<Props> {
    static template = "web_owlboard.FilterBar";
    static components = { Dropdown, FilterChip, SearchList };
    static props = { model: Object, board: Object, onChange: Function };

    declare orm: ReturnType<typeof useService<"orm">>;
    declare state: { justAdded: string | null };
    readonly keyOf = keyOf;
    private offers?: (FilterField & Option)[];

    setup() {
        useFocusFallback(".o_owlboard_add_filter");
        this.orm = useService("orm");
        this.state = useState({ justAdded: null });
    }

    get hasValues(): boolean {
        return this.props.model.filters.some(({ values }) => values.length);
    }

    async searchFields(text: string) {
        const { model, board } = this.props;
        const offers = (this.offers ??= (await this.orm.call("owlboard.board", "offered_filters", [
            ...subjectsOf(board),
        ])) as (FilterField & Option)[]);
        const shown = model.filters.map(keyOf);
        return { options: matching(offers, text).filter((offer) => !shown.includes(keyOf(offer))) };
    }

    add({ model, field }: FilterField) {
        this.state.justAdded = keyOf({ model, field });
        return this.props.onChange([...this.props.model.choices, { model, field, values: [] }]);
    }

    toggle(filter: Choice, value: FilterValue) {
        const toggled = ({ values }: Choice) =>
            values.includes(value) ? values.filter((item) => item !== value) : [...values, value];
        return this.props.onChange(
            this.props.model.choices.map((choice) =>
                keyOf(choice) === keyOf(filter) ? { ...choice, values: toggled(choice) } : choice,
            ),
        );
    }

    remove(filter: Choice) {
        const { choices } = this.props.model;
        return this.props.onChange(choices.filter((choice) => keyOf(choice) !== keyOf(filter)));
    }

    async keep(filter: Choice) {
        const { model } = this.props;
        await model.keep(filter, !model.isKept(filter));
        await this.props.onChange(model.choices);
    }
}
