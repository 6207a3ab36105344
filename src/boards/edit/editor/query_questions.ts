import { Component } from "@odoo/owl";
import { Domain } from "@web/core/domain";
import { _t } from "@web/core/l10n/translation";
import { bandsOf, bandsText, USUAL_AGE, USUAL_BANDS } from "@web_owlboard/core/bands";
import { periodFromText, periodToText } from "@web_owlboard/core/periods";
import type { ModelDescription, Query } from "@web_owlboard/core/types";
import { BoundsInput } from "./bounds_input";
import { NUMBER_TYPES, pathOf, useCatalog } from "./catalog";
import type { Catalog } from "./catalog";
import { Choice } from "./choice";
import type { Choices } from "./choice";
import { FieldInput } from "./field_input";
import { MeasureInput } from "./measure_input";
import { NumberInput } from "./number_input";
import { AUTOMATIC, periodChoices, stepChoices } from "./period_choices";
import { FilterSelector } from "./selectors";
import type { FieldDefinition } from "./selectors";
import { editedQuery, PORTABLE } from "./tile_edits";
import type { Change, Source } from "./tile_edits";

/** The second argument is given when the user chooses the step of the tile's own date. */
export type UpdateQuery = (change: Change<Query | null>, autoInterval?: boolean) => void;

interface Props {
    query: Query;
    description: ModelDescription;
    source: Source;
    update: UpdateQuery;
    autoInterval?: boolean;
    hasPeriod: boolean;
}

/**
 * What figure, split how, and when. Each instance asks about one model, so it takes the model as
 * its `t-key`. On a plain element, a `t-key` does not reach the components in a loop, which Owl
 * would then move into the new element and destroy with the old one.
 */
export class QueryQuestions extends Component<Props> {
    static template = "web_owlboard.QueryQuestions";
    static components = {
        BoundsInput,
        Choice,
        FieldInput,
        FilterSelector,
        MeasureInput,
        NumberInput,
    };
    static props = {
        query: Object,
        description: Object,
        source: Object,
        update: Function,
        hasPeriod: Boolean,
        autoInterval: { type: Boolean, optional: true },
    };

    declare catalog: Catalog;

    setup() {
        this.catalog = useCatalog();
    }

    edit(patch: Partial<Query>) {
        this.editWith(() => patch);
    }

    /** These questions stay on screen until those of other records have loaded. */
    private editWith(patchOf: (latest: Query) => Partial<Query>, autoInterval?: boolean) {
        const { model } = this.props.query;
        this.props.update((latest) => {
            const patch = latest ? patchOf(latest) : {};
            const applies =
                latest?.model === model || Object.keys(patch).every((it) => PORTABLE.includes(it));
            return latest && applies ? editedQuery(latest, patch) : latest;
        }, autoInterval);
    }

    /** Those that are set, and an empty one while there is room. */
    get groupings() {
        const { query, source, autoInterval } = this.props;
        return [...(query.groupby ?? []), ""].slice(0, source.groupings.max).map((spec) => {
            const path = pathOf(spec);
            const isOwnDate = path === query.date_field;
            const bands = bandsOf(spec);
            const stored = bands?.kind ?? spec.split(":")[1] ?? "month";
            const step = isOwnDate && autoInterval ? AUTOMATIC : stored;
            const steps: Choices = [
                ...stepChoices(isOwnDate, stored),
                [USUAL_AGE.kind, _t("By age")],
            ];
            return { path, step, bands, steps: this.isDate(path) ? steps : null };
        });
    }

    private isDate(path: string): boolean {
        const field = this.catalog.grouping(this.props.description.model, path);
        return Boolean(field?.type.startsWith("date"));
    }

    canGroup(field: FieldDefinition, _path: string, model: string): boolean {
        return Boolean(this.catalog.grouping(model, field.name));
    }

    private specOf(path: string, step: string): string {
        if (this.isDate(path)) {
            const usual = { [AUTOMATIC]: "month", [USUAL_AGE.kind]: bandsText(USUAL_AGE) };
            return `${path}:${usual[step] ?? step}`;
        }
        const type = this.catalog.grouping(this.props.description.model, path)?.type ?? "";
        const bands = step === AUTOMATIC ? bandsText(USUAL_BANDS) : step;
        return NUMBER_TYPES.includes(type) ? `${path}:${bands}` : path;
    }

    setGrouping(index: number, path: string, step = AUTOMATIC) {
        const spec = this.specOf(path, step);
        const autoInterval = path === this.props.query.date_field ? step === AUTOMATIC : undefined;
        this.editWith(({ groupby = [] }) => {
            const specs = [...groupby.slice(0, index), spec, ...groupby.slice(index + 1)];
            return { groupby: [...new Set(specs.filter(Boolean))] };
        }, autoInterval);
    }

    /** Text is never evaluated here, which is what keeps relative dates relative. */
    get domain(): string {
        const domain = this.props.query.domain ?? "[]";
        return typeof domain === "string" ? domain || "[]" : new Domain(domain as []).toString();
    }

    get dates(): Choices {
        const { dates } = this.props.description;
        return [
            ["", _t("None: all records, as of now")],
            ...dates.map(({ name, label }): [string, string] => [name, label]),
        ];
    }

    get period(): string {
        return periodToText(this.props.query.period ?? "");
    }

    get periods(): Choices {
        return [["", _t("The board's period")], ...periodChoices(this.period)];
    }

    setPeriod(text: string) {
        this.edit({ period: periodFromText(text) });
    }
}
