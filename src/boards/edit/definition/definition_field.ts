import { Component, markRaw, onWillStart, useState } from "@odoo/owl";
import { CheckBox } from "@web/core/checkbox/checkbox";
import { _t } from "@web/core/l10n/translation";
import { formatList } from "@web/core/l10n/utils";
import { registry } from "@web/core/registry";
import { useService } from "@web/core/utils/hooks";
import { deepEqual, pick } from "@web/core/utils/objects";
import { useRecordObserver } from "@web/model/relational_model/utils";
import { INDICATORS } from "@web_owlboard/core/indicators";
import type { Query } from "@web_owlboard/core/types";
import { DEFINITION_FIELD } from "@web_owlboard/loader/definition_field";
import { isAdditive } from "@web_owlboard/tiles/figures";
import type { Tile } from "@web_owlboard/tiles/registry";
import { TileFrame } from "@web_owlboard/tiles/tile_frame";
import { useCatalog } from "../editor/catalog";
import type { Catalog } from "../editor/catalog";
import { Chips } from "../editor/chips";
import { Choice } from "../editor/choice";
import type { Choices } from "../editor/choice";
import { MeasureInput } from "../editor/measure_input";
import { QueryInput } from "../editor/query_input";
import { patched } from "../editor/tile_edits";
import type { Change } from "../editor/tile_edits";
import { described, isUndescribed } from "../editor/undescribed";
import { inKeys, inWords, keysIn, unknownWords } from "./definition";
import type { Definition, Vocabulary } from "./definition";
import { DimensionList } from "./dimension_list";

const OF_QUERY = ["model", "measure", "domain", "date_field"] as const;

interface IndicatorRecord {
    data: {
        definition: Definition | false;
        name: string | false;
        unit: string | false;
        good: string;
    };
    update(values: { definition: Definition | false }): Promise<void>;
}

interface State {
    isFormula: boolean;
    /** With the names of its indicators, which are stored as their keys. */
    words: string;
    /** Kept while the formula is tried, and the other way round. */
    plain: Definition;
    /** Off from when the measure changes until the user has matched that of the lines to it. */
    hasLines: boolean;
    vocabulary: Vocabulary | null;
}

/** What an indicator counts, asked as the tile editor asks, beside the figure that it gives. */
export class DefinitionField extends Component<{ record: IndicatorRecord; readonly: boolean }> {
    static template = "web_owlboard.DefinitionField";
    static components = {
        CheckBox,
        Chips,
        Choice,
        DimensionList,
        MeasureInput,
        QueryInput,
        TileFrame,
    };
    static props = ["*"];

    declare state: State;
    declare catalog: Catalog;
    declare orm: ReturnType<typeof useService<"orm">>;
    readonly scope = markRaw({ period: "this_year" });
    private shown?: Tile;
    /** While the record has yet to take some changes, what it holds is older than this form. */
    private unwritten = 0;

    setup() {
        this.catalog = useCatalog();
        this.orm = useService("orm");
        this.state = useState({
            isFormula: false,
            words: "",
            plain: {},
            hasLines: true,
            vocabulary: null,
        });
        onWillStart(() => this.catalog.loadModels());
        useRecordObserver(({ data }: IndicatorRecord) => this.take(data.definition));
    }

    /** From the record, when it has something else than this form gave it. */
    private async take(stored: Definition | false) {
        const given = JSON.parse(JSON.stringify(stored)) as Definition | false;
        if (!this.unwritten && !deepEqual(given, this.definition)) {
            if (given && "formula" in given) {
                await this.catalog.loadOffers();
            }
            const { formula, ...plain } = given || {};
            const isFormula = formula !== undefined;
            Object.assign(this.state, {
                isFormula,
                words: inWords(formula ?? "", this.catalog.offers),
                plain: markRaw(plain),
                hasLines: true,
            });
            await this.loadWords();
        }
    }

    private async loadWords() {
        const { model, lines } = this.state.plain;
        if (model && !this.props.readonly) {
            const [vocabulary] = await Promise.all([
                this.orm.call(INDICATORS, "get_dimensions", [model]) as Promise<Vocabulary>,
                Promise.allSettled([lines && this.catalog.describe(lines.model)]),
            ]);
            if (model === this.state.plain.model) {
                this.state.vocabulary = markRaw(vocabulary);
            }
        }
    }

    private get definition(): Definition | false {
        const { isFormula, plain, hasLines } = this.state;
        if (isFormula) {
            return { formula: this.formula };
        }
        return Boolean(plain.model) && patched(plain, hasLines ? {} : { lines: undefined });
    }

    change(state: Partial<State>) {
        Object.assign(this.state, state);
        if (!isUndescribed(this.state.plain)) {
            this.unwritten++;
            void this.props.record
                .update({ definition: this.definition })
                .finally(() => this.unwritten--);
        }
    }

    /** The indicator that was saved just before is to be offered too. */
    async setWay(way: string) {
        await this.catalog.loadOffers();
        this.change({ isFormula: way === "formula" });
    }

    edit(patch: Partial<Definition>) {
        this.change({ plain: markRaw(patched(this.state.plain, patch)) });
    }

    get ways(): Choices {
        return [
            ["records", _t("A figure of records")],
            ["formula", _t("A formula over other indicators")],
        ];
    }

    get query(): Query | null {
        const { plain } = this.state;
        return isUndescribed(plain)
            ? plain
            : plain.model
              ? (pick(plain, ...OF_QUERY) as Query)
              : null;
    }

    async editQuery(change: Change<Query | null>) {
        const before = this.state.plain;
        const query = described(change(this.query), this.catalog);
        if (!query) {
            return;
        }
        if (query.model !== before.model || isUndescribed(before)) {
            this.change({ plain: markRaw(query), vocabulary: null });
            await this.loadWords();
            if (!isUndescribed(this.state.plain) && !this.state.plain.dimensions) {
                this.edit({ dimensions: this.state.vocabulary?.usual });
            }
        } else if (!deepEqual(query, this.query)) {
            const isSameMeasure = query.measure === before.measure;
            this.state.hasLines &&= isSameMeasure;
            this.edit({
                ...Object.fromEntries(OF_QUERY.map((key) => [key, query[key]])),
                // Its past has a measure and conditions of its own, which would now disagree.
                past: undefined,
                ...(!isSameMeasure && { negate: undefined }),
                ...(!query.date_field && { rate: undefined }),
                ...(!(query.date_field && isAdditive(query)) && { balance: undefined }),
            });
        }
    }

    get canBeBalance(): boolean {
        return Boolean(this.state.plain.date_field) && isAdditive(this.query);
    }

    get canBeNegated(): boolean {
        return /:(sum|avg)$/.test(this.state.plain.measure ?? "");
    }

    get linesLabel(): string {
        const { plain, vocabulary } = this.state;
        const words = Object.keys(plain.lines?.dimensions ?? {}).map(
            (key) => vocabulary?.names[key] ?? key,
        );
        return _t("Also by %s, with this figure of the lines", formatList(words));
    }

    get indicators(): Choices {
        const { offers } = this.catalog;
        const choices: Choices = offers.map(({ key, name, app }) => [
            key,
            app ? `${name} (${app})` : name,
        ]);
        return [["", _t("Insert an indicator…")], ...choices];
    }

    insert(key: string) {
        const name = inWords(key, this.catalog.offers);
        this.change({ words: `${this.state.words.trimEnd()} ${name} `.trimStart() });
    }

    private get formula(): string {
        return inKeys(this.state.words, this.catalog.offers);
    }

    get unknown(): string {
        const [word] = unknownWords(this.formula);
        return word ? _t("“%s” is not the name of an indicator.", word) : "";
    }

    /** The same object for the same tile, or each render would fetch it again. */
    get preview(): Tile | undefined {
        const { isFormula, plain } = this.state;
        const { formula } = this;
        const { name, unit, good } = this.props.record.data;
        const queries = Object.fromEntries(keysIn(formula).map((key) => [key, { indicator: key }]));
        const query = pick(plain, ...OF_QUERY, "rate", "balance", "negate") as Query;
        const options = {
            good,
            ...(isFormula && { formula, queries, format: unit === "ratio" ? "percent" : "auto" }),
        };
        const tile = {
            name: name || "",
            kind: isFormula ? "formula" : "kpi",
            query: isFormula ? null : query,
            options,
        };
        const isReady = isFormula
            ? keysIn(formula).length && !this.unknown
            : plain.model && !isUndescribed(plain);
        this.shown = deepEqual<Tile | undefined>(tile, this.shown) ? this.shown : markRaw(tile);
        return isReady ? this.shown : undefined;
    }
}

registry
    .category("lazy_components")
    .add(DEFINITION_FIELD, DefinitionField as unknown as typeof Component);
