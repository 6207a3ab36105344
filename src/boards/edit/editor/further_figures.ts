import { Component } from "@odoo/owl";
import { _t } from "@web/core/l10n/translation";
import { pick } from "@web/core/utils/objects";
import { useFocusFallback } from "@web_owlboard/core/focus_hook";
import { OWN_DATE } from "@web_owlboard/core/indicators";
import type { Offer } from "@web_owlboard/core/indicators";
import type { Query } from "@web_owlboard/core/types";
import { TIME_FORMATS } from "@web_owlboard/tiles/common_options";
import type { FurtherFigure } from "@web_owlboard/tiles/form";
import { useAddedFocus } from "./added_focus_hook";
import { pathOf, useCatalog } from "./catalog";
import type { Catalog } from "./catalog";
import { Choice } from "./choice";
import type { Choices } from "./choice";
import { letterAt, withoutFigure } from "./figure_letters";
import { MeasureInput } from "./measure_input";
import { QueryInput } from "./query_input";
import { canBeRanked, patched } from "./tile_edits";
import type { Change } from "./tile_edits";
import { COUNT } from "./wording";

const MOST = 10;

type Stored = string | FurtherFigure;

interface Props {
    value: Stored[];
    /** The tile's own. */
    query: Query;
    update: (change: Change<unknown>) => void;
    most?: number;
    hasShapes?: boolean;
    onlyMeasures?: boolean;
}

const entryOf = (it: Stored): FurtherFigure => (typeof it === "string" ? { measure: it } : it);
const stored = (it: FurtherFigure): Stored => (Object.keys(it).length === 1 && it.measure) || it;

/** The figures beside a tile's own. */
export class FurtherFigures extends Component<Props> {
    static template = "web_owlboard.FurtherFigures";
    static components = { Choice, MeasureInput, QueryInput };
    static props = {
        value: Array,
        query: Object,
        update: Function,
        most: { type: Number, optional: true },
        hasShapes: { type: Boolean, optional: true },
        onlyMeasures: { type: Boolean, optional: true },
    };

    declare catalog: Catalog;
    declare private focusAdded: () => void;
    readonly letterAt = letterAt;
    readonly shapes: Choices = [
        ["", _t("Automatic")],
        ["bar", _t("Bars")],
        ["line", _t("Line")],
        ["none", _t("Not drawn")],
    ];
    readonly units: Choices = [
        ["", _t("A number or an amount")],
        ["ratio", _t("A percentage")],
        ...TIME_FORMATS,
    ];

    setup() {
        this.catalog = useCatalog();
        this.focusAdded = useAddedFocus(".o_owlboard_further_figure");
        useFocusFallback(".o_owlboard_add_further, .o_owlboard_add_filtered");
    }

    get entries(): FurtherFigure[] {
        return this.props.value.map(entryOf);
    }

    get hasRoom(): boolean {
        return this.entries.length < (this.props.most ?? MOST);
    }

    get hasFormula(): boolean {
        return this.entries.some((entry) => "formula" in entry);
    }

    get description() {
        return this.catalog.known(this.props.query.model);
    }

    isIndicator({ query, label }: FurtherFigure): boolean {
        return Boolean(query?.indicator) && Object.keys(query ?? {}).length === 1 && !label;
    }

    private editAll(change: Change<FurtherFigure[]>) {
        this.props.update((latest) => {
            const entries = change(Array.isArray(latest) ? latest.map(entryOf) : []);
            return entries.length ? entries.map(stored) : undefined;
        });
    }

    edit(index: number, patch: FurtherFigure) {
        this.editAll((all) => all.map((it, at) => (at === index ? patched(it, patch) : it)));
    }

    editQuery(index: number, change: Change<Query | null>) {
        const edited = (it: FurtherFigure) => ({
            ...it,
            query: change(it.query ?? null) ?? it.query,
        });
        this.editAll((all) => all.map((it, at) => (at === index ? edited(it) : it)));
    }

    remove(index: number) {
        this.editAll((all) => withoutFigure(all, index));
    }

    add(entry: FurtherFigure) {
        this.focusAdded();
        this.editAll((all) => [...all, entry]);
    }

    /** Those that can be split as the tile is. The ones of its own app come first. */
    private get offers(): Offer[] {
        const { groupby = [], date_field = OWN_DATE, indicator } = this.props.query;
        const app = this.catalog.offer(indicator)?.app;
        const fits = ({ has_date, dimensions }: Offer) =>
            groupby
                .map(pathOf)
                .every((path) =>
                    path === date_field ? has_date : dimensions.some(({ name }) => name === path),
                );
        const all = this.catalog.offers.filter(fits);
        return [...new Set([...all.filter((it) => it.app === app), ...all])];
    }

    get indicators(): Choices {
        const { offers } = this;
        const hasNamesake = (it: Offer) =>
            offers.some(({ name, key }) => name === it.name && key !== it.key);
        return offers.map((it) => [
            it.key,
            hasNamesake(it) && it.app ? `${it.name} (${it.app})` : it.name,
        ]);
    }

    /** The likeliest figure that the tile does not have yet. */
    get next(): FurtherFigure | undefined {
        const { query } = this.props;
        if (query.indicator) {
            const used = [query, ...this.entries.map((it) => it.query)].map((it) => it?.indicator);
            const offer = this.offers.find(({ key }) => !used.includes(key));
            return offer && { query: { indicator: offer.key } };
        }
        const used = [query.measure ?? COUNT, ...this.entries.map((it) => it.measure)];
        const numbers = (this.description?.measures ?? []).filter(
            ({ type }) => !type.startsWith("date"),
        );
        const specs = [...numbers.filter(({ type }) => type === "monetary"), ...numbers].map(
            (measure) => `${measure.name}:${measure.default}`,
        );
        const measure = [COUNT, ...specs].find((spec) => !used.includes(spec));
        return measure ? { measure } : undefined;
    }

    /** Empty where the rows are in the order of their dates or bands. */
    get rankings(): Choices {
        const name = ({ label, measure = "", query, formula }: FurtherFigure) =>
            label ??
            formula ??
            this.catalog.offer(query?.indicator)?.name ??
            this.description?.measures.find((it) => it.name === pathOf(query?.measure ?? measure))
                ?.label ??
            _t("Number of records");
        const further = this.entries.map((entry, at): Choices[number] => [`${at}`, name(entry)]);
        return canBeRanked(this.props.query) && further.length && !this.props.onlyMeasures
            ? [["-1", _t("The tile's own figure")], ...further]
            : [];
    }

    get ranking(): string {
        return `${this.entries.findIndex(({ ranks }) => ranks)}`;
    }

    rankBy(index: string) {
        this.editAll((all) =>
            all.map((it, at) => patched(it, { ranks: `${at}` === index || undefined })),
        );
    }

    addFiltered() {
        const query = pick(
            this.props.query,
            "indicator",
            "model",
            "measure",
            "domain",
            "date_field",
        );
        this.add({ query: { domain: "[]", ...query } });
    }

    addFormula() {
        const last = this.entries.findLastIndex((entry) => !("formula" in entry));
        this.add({ formula: last < 0 ? "a" : `${letterAt(last)} / a` });
    }
}
