import { Component, onWillStart, onWillUpdateProps } from "@odoo/owl";
import { Domain } from "@web/core/domain";
import { _t } from "@web/core/l10n/translation";
import { KeepLast } from "@web/core/utils/concurrency";
import { failureMessage } from "@web_owlboard/core/failures";
import { periodFromText, periodLabel, periodToText } from "@web_owlboard/core/periods";
import { useFocusFallback } from "@web_owlboard/core/focus_hook";
import type { ModelDescription, Query } from "@web_owlboard/core/types";
import { pathOf, useCatalog } from "./catalog";
import type { Catalog } from "./catalog";
import { Choice } from "./choice";
import type { Choices } from "./choice";
import { FieldInput } from "./field_input";
import { MeasureInput } from "./measure_input";
import { NumberInput } from "./number_input";
import { FilterSelector, ModelPicker } from "./selectors";
import type { FieldDefinition } from "./selectors";
import { editedQuery, freshQuery } from "./tile_edits";
import type { Source } from "./tile_edits";

const AUTOMATIC = "auto";
const ONE_FIGURE: Source = { measure: "number", groupings: { min: 0, max: 0 }, limit: false };
const POPULAR_MODELS = [
    "sale.order",
    "crm.lead",
    "account.invoice.report",
    "project.task",
    "purchase.order",
    "res.partner",
];
const PERIODS = [
    ...["today", "yesterday", "last_7_days", "last_30_days", "last_90_days", "last_365_days"],
    ...["week", "month", "quarter", "year", "fiscal_year"].flatMap((unit) => [
        `this_${unit}`,
        `${unit}_to_date`,
        `last_${unit}`,
    ]),
];

interface Props {
    query: Query | null;
    source: Source;
    /** The second argument is given when the user chooses the step of the tile's own date. */
    update: (query: Query, autoInterval?: boolean) => void;
    onModel?: (description: ModelDescription) => void;
    autoInterval?: boolean;
    /** Offered first. */
    usedModels?: string[];
}

/** Asks for a query in business words: which records, what figure, split how, and when. */
export class QueryInput extends Component<Props> {
    static template = "web_owlboard.QueryInput";
    static components = {
        Choice,
        FieldInput,
        FilterSelector,
        MeasureInput,
        ModelPicker,
        NumberInput,
    };
    static props = {
        query: [Object, { value: null }],
        source: { type: Object, optional: true },
        update: Function,
        onModel: { type: Function, optional: true },
        autoInterval: { type: Boolean, optional: true },
        usedModels: { type: Array, optional: true },
    };
    static defaultProps = { source: ONE_FIGURE };

    declare catalog: Catalog;
    /** Why the query's model cannot be described: its app is gone, or it may not be read. */
    failure: string | null = null;
    private readonly keepLast = new KeepLast();

    setup() {
        useFocusFallback(".o_owlboard_question[role=group] :is(input, select, [tabindex])");
        this.catalog = useCatalog();
        onWillStart(() => this.load(this.props));
        onWillUpdateProps((props: Props) => this.load(props));
    }

    private async load({ query }: Props) {
        this.failure = null;
        try {
            if (query) {
                const { model, groupby = [] } = query;
                await this.catalog.describe(model);
                await Promise.all(groupby.map((spec) => this.catalog.describePath(model, spec)));
            }
        } catch (error) {
            this.failure = failureMessage(error);
        }
    }

    get description(): ModelDescription | undefined {
        return this.catalog.known(this.props.query?.model);
    }

    get models(): string[] {
        return [...this.catalog.models.keys()];
    }

    get suggestedModels(): string[] {
        const models = new Set([...(this.props.usedModels ?? []), ...POPULAR_MODELS]);
        return [...models].filter((model) => this.catalog.models.has(model)).slice(0, 8);
    }

    async selectModel(model: string) {
        const description = (await this.keepLast.add(
            this.catalog.describe(model),
        )) as ModelDescription;
        if (model === this.props.query?.model) {
            this.render();
        } else if (this.props.onModel) {
            this.props.onModel(description);
        } else {
            this.props.update(freshQuery(description));
        }
    }

    edit(patch: Partial<Query>, autoInterval?: boolean) {
        if (this.props.query) {
            this.props.update(editedQuery(this.props.query, patch), autoInterval);
        }
    }

    /** Those that are set, and an empty one while there is room. */
    get groupings() {
        const { query, source, autoInterval } = this.props;
        return [...(query?.groupby ?? []), ""].slice(0, source.groupings.max).map((spec) => {
            const path = pathOf(spec);
            const isOwnDate = path === query?.date_field;
            const step = isOwnDate && autoInterval ? AUTOMATIC : (spec.split(":")[1] ?? "month");
            return { path, step, steps: this.isDate(path) ? this.steps(isOwnDate) : null };
        });
    }

    private isDate(path: string): boolean {
        const field = this.catalog.grouping(this.props.query?.model ?? "", path);
        return Boolean(field?.type.startsWith("date"));
    }

    private steps(isOwnDate: boolean): Choices {
        const steps: Choices = [
            ["day", _t("Day")],
            ["week", _t("Week")],
            ["month", _t("Month")],
            ["quarter", _t("Quarter")],
            ["year", _t("Year")],
        ];
        return isOwnDate ? [[AUTOMATIC, _t("To suit the period")], ...steps] : steps;
    }

    canGroup(field: FieldDefinition, _path: string, model: string): boolean {
        return Boolean(this.catalog.grouping(model, field.name));
    }

    setGrouping(index: number, path: string, step = AUTOMATIC) {
        const { groupby = [], date_field } = this.props.query ?? {};
        const spec = this.isDate(path) ? `${path}:${step === AUTOMATIC ? "month" : step}` : path;
        const specs = [...groupby.slice(0, index), spec, ...groupby.slice(index + 1)];
        const autoInterval = path === date_field ? step === AUTOMATIC : undefined;
        const kept = [...new Set(specs.filter(Boolean))];
        this.edit({ groupby: kept, ...(!kept.length && { limit: undefined }) }, autoInterval);
    }

    /** Text is never evaluated here, which is what keeps relative dates relative. */
    get domain(): string {
        const domain = this.props.query?.domain ?? "[]";
        return typeof domain === "string" ? domain || "[]" : new Domain(domain as []).toString();
    }

    get dates(): Choices {
        const dates = this.description?.dates ?? [];
        return [
            ["", _t("None: all records, as of now")],
            ...dates.map(({ name, label }): [string, string] => [name, label]),
        ];
    }

    get period(): string {
        return periodToText(this.props.query?.period ?? "");
    }

    get periods(): Choices {
        const periods = [...new Set([...PERIODS, this.period])].flatMap(
            (text) => periodFromText(text) ?? [],
        );
        return [
            ["", _t("The board's period")],
            ...periods.map((period): [string, string] => [
                periodToText(period),
                periodLabel(period),
            ]),
        ];
    }

    setPeriod(text: string) {
        this.edit({ period: periodFromText(text) });
    }
}
