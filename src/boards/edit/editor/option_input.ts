import { Component } from "@odoo/owl";
import { CheckBox } from "@web/core/checkbox/checkbox";
import { _t } from "@web/core/l10n/translation";
import { omit } from "@web/core/utils/objects";
import type { Query } from "@web_owlboard/core/types";
import type { OptionField } from "@web_owlboard/tiles/form";
import { useCatalog } from "./catalog";
import type { Catalog } from "./catalog";
import { Choice } from "./choice";
import type { Choices } from "./choice";
import { FieldInput } from "./field_input";
import { FurtherFigures } from "./further_figures";
import { NamedQueries } from "./named_queries";
import type { Queries } from "./named_queries";
import { NumberInput } from "./number_input";
import { QueryInput } from "./query_input";
import type { FieldDefinition } from "./selectors";
import type { OptionChange } from "./tile_answers";
import { isBound, isWholeQuery } from "./tile_edits";
import type { Change, Options } from "./tile_edits";

const NO_COLUMNS = ["binary", "html", "json", "one2many", "properties", "properties_definition"];

interface Props {
    field: OptionField;
    value?: unknown;
    /** The tile's own. */
    query: Query | null;
    options: Options;
    update: (change: OptionChange) => void;
}

function listOf(value: unknown): string[] {
    return Array.isArray(value) ? value : [];
}

/** A target is one number, so the editor offers no rows or comparison for it. */
const ungrouped = (query: Query) =>
    omit(query, "groupby", "limit", "order", "compare", "having") as Query;

/** A target that names no model takes what it leaves out from the tile's query. */
function targetQueryOf(value: unknown, query: Query | null): Query | null {
    if (!(value instanceof Object)) {
        return null;
    }
    return isWholeQuery(value) ? (value as Query) : query && ungrouped({ ...query, ...value });
}

/** One option of a tile. Its template has a part for each type of `OptionField`. */
export class OptionInput extends Component<Props> {
    static template = "web_owlboard.OptionInput";
    static components = {
        CheckBox,
        Choice,
        FieldInput,
        FurtherFigures,
        NamedQueries,
        NumberInput,
        QueryInput,
    };
    static props = {
        field: Object,
        value: { optional: true },
        query: [Object, { value: null }],
        options: Object,
        update: Function,
    };

    declare catalog: Catalog;

    setup() {
        this.catalog = useCatalog();
    }

    /** An answer that names fields is dropped if other records have been chosen meanwhile. */
    edit(change: OptionChange) {
        const { field, query, update } = this.props;
        update((latest, latestQuery) =>
            isBound(field) && latestQuery?.model !== query?.model
                ? latest
                : change(latest, latestQuery),
        );
    }

    set(value: unknown) {
        this.edit(() => value);
    }

    editQueries(change: Change<Queries>) {
        this.edit((latest) => change((latest ?? {}) as Queries));
    }

    get isRatio(): boolean {
        const { calculation, format } = this.props.options;
        return calculation ? format === "percent" : this.catalog.factsOf(this.props.query).isRatio;
    }

    get number(): number | undefined {
        return typeof this.props.value === "number" ? this.props.value : undefined;
    }

    get list(): string[] {
        return listOf(this.props.value);
    }

    /** Sets, appends or, given nothing, removes an item of the list. */
    setItem(index: number, item?: string) {
        this.edit((latest) => {
            const items = [
                ...listOf(latest).slice(0, index),
                item,
                ...listOf(latest).slice(index + 1),
            ];
            const list = [...new Set(items.filter(Boolean))];
            return list.length ? list : undefined;
        });
    }

    get groupings(): Choices {
        const { groupings = [] } = this.catalog.about(this.props.query) ?? {};
        return groupings
            .filter(({ type }) => /many2|selection/.test(type))
            .map(({ name, label }) => [name, _t("The top %s", label)]);
    }

    canShow(field: FieldDefinition): boolean {
        return !NO_COLUMNS.includes(field.type);
    }

    canSort(field: FieldDefinition): boolean {
        return Boolean(field.sortable) && this.canShow(field);
    }

    get sort() {
        const [name = "", direction = "asc"] = String(this.props.value ?? "").split(/[\s,]+/);
        return { name, direction: direction.toLowerCase() === "desc" ? "desc" : "asc" };
    }

    get directions(): Choices {
        return [
            ["desc", _t("Descending")],
            ["asc", _t("Ascending")],
        ];
    }

    setSort(name: string, direction: string) {
        this.set(name ? `${name} ${direction}` : undefined);
    }

    get targetQuery(): Query | null {
        return targetQueryOf(this.props.value, this.props.query);
    }

    editTarget(change: Change<Query | null>) {
        this.edit((latest, query) => {
            const target = targetQueryOf(latest, query);
            return target ? change(target) : latest;
        });
    }

    get targetHint(): string {
        const { query, options } = this.props;
        return query?.indicator && !options.calculation ? String(_t("Those under Targets")) : "";
    }

    get targetTypes(): Choices {
        return [
            ["number", _t("A fixed number")],
            ["query", _t("Another figure")],
        ];
    }

    setTargetType(type: string) {
        this.edit((_latest, query) => (type === "query" && query ? ungrouped(query) : undefined));
    }
}
