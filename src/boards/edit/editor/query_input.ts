import { Component, onWillStart, onWillUpdateProps } from "@odoo/owl";
import { failureMessage } from "@web_owlboard/core/failures";
import { useFocusFallback } from "@web_owlboard/core/focus_hook";
import type { ModelDescription, Query } from "@web_owlboard/core/types";
import { useCatalog } from "./catalog";
import type { Catalog, RecordChoice } from "./catalog";
import { IndicatorInput } from "./indicator_input";
import { QueryQuestions } from "./query_questions";
import type { UpdateQuery } from "./query_questions";
import { ModelPicker } from "./selectors";
import type { Source } from "./tile_edits";
import { isUndescribed, undescribed } from "./undescribed";

const ONE_FIGURE: Source = { measure: "number", groupings: { min: 0, max: 0 }, limit: false };
const POPULAR_MODELS = [
    "sale.order",
    "crm.lead",
    "account.invoice.report",
    "project.task",
    "purchase.order",
    "res.partner",
];

interface Props {
    query: Query | null;
    source: Source;
    update: UpdateQuery;
    autoInterval?: boolean;
    /** False where a query has no period of its own. */
    hasPeriod?: boolean;
    /** Offered first. */
    usedModels?: string[];
    /** Offers to go from records to an indicator and back. */
    canSwitch?: boolean;
}

/** Asks for a query in business words: which records, and then the questions about them. */
export class QueryInput extends Component<Props> {
    static template = "web_owlboard.QueryInput";
    static components = { IndicatorInput, ModelPicker, QueryQuestions };
    static props = {
        query: [Object, { value: null }],
        source: { type: Object, optional: true },
        update: Function,
        autoInterval: { type: Boolean, optional: true },
        hasPeriod: { type: Boolean, optional: true },
        canSwitch: { type: Boolean, optional: true },
        usedModels: { type: Array, optional: true },
    };
    static defaultProps = { source: ONE_FIGURE, hasPeriod: true };

    declare catalog: Catalog;
    /** Why a model cannot be described: its app is gone, or it may not be read. */
    private readonly failures = new Map<string, string>();

    setup() {
        useFocusFallback(".o_owlboard_question[role=group] :is(input, select, [tabindex])");
        this.catalog = useCatalog();
        onWillStart(() => this.load(this.props));
        onWillUpdateProps((props: Props) => this.load(props));
    }

    private async load({ query, update }: Props) {
        if (!query?.model) {
            return;
        }
        const { model, groupby = [] } = query;
        try {
            await this.catalog.describe(model);
            this.failures.delete(model);
        } catch (error) {
            this.failures.set(model, failureMessage(error));
            return;
        }
        if (isUndescribed(query)) {
            // Any update makes the editor complete the queries whose records are known.
            update((latest) => latest);
        }
        await Promise.all(groupby.map((spec) => this.catalog.describePath(model, spec)));
    }

    get failure(): string | null {
        return this.failures.get(this.props.query?.model ?? "") ?? null;
    }

    get description(): ModelDescription | undefined {
        const { query } = this.props;
        return isUndescribed(query) ? undefined : this.catalog.known(query?.model);
    }

    get modelLabel(): string {
        const model = this.props.query?.model ?? "";
        return this.description?.label ?? this.catalog.models.get(model) ?? model;
    }

    get suggestedModels(): string[] {
        const models = new Set([...(this.props.usedModels ?? []), ...POPULAR_MODELS]);
        return [...models].filter((model) => this.catalog.models.has(model)).slice(0, 8);
    }

    useIndicator() {
        const { offers } = this.catalog;
        const offer = offers.find(({ model }) => model === this.props.query?.model) ?? offers[0];
        this.props.update(() => ({ indicator: offer?.key }));
    }

    useRecords() {
        const model = this.catalog.offer(this.props.query?.indicator)?.model || "res.partner";
        this.props.update(() => undescribed({ model, label: model }, null));
    }

    select(choice: RecordChoice) {
        const { model, domain } = choice;
        this.props.update((query) => {
            if (query?.model !== model) {
                return undescribed(choice, query);
            }
            return domain ? { ...query, domain } : query;
        });
        // Even if nothing has changed, so that the picker drops what was typed into it.
        this.render();
    }
}
