import { Component, onWillStart, onWillUpdateProps, useState } from "@odoo/owl";
import { _t } from "@web/core/l10n/translation";
import type { Bands } from "@web_owlboard/core/bands";
import { domainText } from "@web_owlboard/core/domain_text";
import { useFocusFallback } from "@web_owlboard/core/focus_hook";
import { OWN_DATE } from "@web_owlboard/core/indicators";
import type { Offer } from "@web_owlboard/core/indicators";
import { periodFromText, periodToText } from "@web_owlboard/core/periods";
import type { Query } from "@web_owlboard/core/types";
import { ageOf, isOverTime } from "@web_owlboard/indicators/suggestions";
import { BoundsInput } from "./bounds_input";
import { pathOf, useCatalog } from "./catalog";
import type { Catalog } from "./catalog";
import { Chips } from "./chips";
import { Choice } from "./choice";
import type { Choices } from "./choice";
import { NumberInput } from "./number_input";
import { AUTOMATIC, periodChoices, stepChoices } from "./period_choices";
import type { UpdateQuery } from "./query_questions";
import { FilterSelector } from "./selectors";
import { editedQuery } from "./tile_edits";
import type { Change } from "./tile_edits";

const AT_HAND = [
    "this_month",
    "this_quarter",
    "this_year",
    "last_month",
    "last_quarter",
    "last_year",
    "last_12_months",
];

interface Props {
    query: Query;
    update: UpdateQuery;
    /** Only for a tile's own query, whose kind follows its split. */
    split?: (change: Change<string[]>, autoInterval?: boolean) => void;
    autoInterval?: boolean;
    hasLimit?: boolean;
    /** Leads back to the list of indicators. Without it, they are in a menu. */
    onChange?: () => void;
}

/** How to split an indicator, and for when. */
export class IndicatorInput extends Component<Props> {
    static template = "web_owlboard.IndicatorInput";
    static components = { BoundsInput, Chips, Choice, FilterSelector, NumberInput };
    static props = {
        query: Object,
        update: Function,
        split: { type: Function, optional: true },
        autoInterval: { type: Boolean, optional: true },
        hasLimit: { type: Boolean, optional: true },
        onChange: { type: Function, optional: true },
    };

    declare catalog: Catalog;
    declare state: { isNarrowing: boolean };

    setup() {
        useFocusFallback(".o_owlboard_ask_filter a");
        this.catalog = useCatalog();
        this.state = useState({ isNarrowing: false });
        const describe = ({ query }: Props) => {
            const model = this.catalog.offer(query.indicator)?.model;
            return Promise.allSettled([model && this.catalog.describe(model)]);
        };
        onWillStart(() => describe(this.props));
        onWillUpdateProps(describe);
    }

    get offer(): Offer | undefined {
        return this.catalog.offer(this.props.query.indicator);
    }

    get indicators(): Choices {
        return this.catalog.offers.map(({ key, name }) => [key, name]);
    }

    edit(patch: Partial<Query>) {
        this.props.update((latest) => latest && editedQuery(latest, patch));
    }

    setIndicator(indicator: string) {
        const isAlike = this.catalog.offer(indicator)?.model === this.offer?.model;
        this.props.update((latest) => {
            const domain = latest?.domain === undefined || isAlike ? latest?.domain : "[]";
            return editedQuery({ indicator }, { domain });
        });
    }

    /** With "date" for any step of it. */
    get splitBy(): string[] {
        return (this.props.query.groupby ?? []).map((spec) => this.splitName(spec));
    }

    private splitName(spec: string): string {
        return isOverTime(spec) || (this.offer && ageOf(this.offer, spec)) ? pathOf(spec) : spec;
    }

    get age(): { name: string; bands: Bands } | undefined {
        return this.props.query.groupby?.flatMap((spec) => {
            const bands = this.offer && ageOf(this.offer, spec);
            return bands ? { name: pathOf(spec), bands } : [];
        })[0];
    }

    setAge(step: string) {
        const name = this.age?.name;
        this.props.split?.((latest) =>
            latest.map((spec) => (pathOf(spec) === name ? `${name}:${step}` : spec)),
        );
    }

    splitChoices(level: number): Choices {
        const { has_date, dimensions = [] } = this.offer ?? {};
        const own = this.splitBy[level] ?? "";
        const choices: Choices = [
            ["", level ? _t("Nothing more") : _t("Nothing")],
            ...(has_date ? [[OWN_DATE, _t("Time")] as Choices[number]] : []),
            ...dimensions.map(({ name, label }): Choices[number] => [name, label]),
        ];
        // A file may split by any field of the indicator's model.
        const known = choices.some(([name]) => name === own)
            ? choices
            : [...choices, [own, own] as Choices[number]];
        return known.filter(([name]) => !level || name !== this.splitBy[0]);
    }

    setSplit(level: number, name: string) {
        const spec = name === OWN_DATE ? `${OWN_DATE}:month` : name;
        this.props.split?.(
            (latest) => {
                if (!level && latest[1] && this.splitName(latest[1]) === name) {
                    return [...latest].reverse();
                }
                const kept = level ? latest.slice(0, 1) : latest.slice(1);
                const others = kept.filter((it) => this.splitName(it) !== name);
                return level ? [...others, spec].filter(Boolean) : spec ? [spec, ...others] : [];
            },
            name === OWN_DATE || undefined,
        );
    }

    get steps() {
        return stepChoices(true, this.step);
    }

    get step(): string | undefined {
        const step = this.props.query.groupby?.find(isOverTime)?.split(":")[1];
        return step && this.props.autoInterval ? AUTOMATIC : step;
    }

    setStep(step: string) {
        const spec = `${OWN_DATE}:${step === AUTOMATIC ? "month" : step}`;
        this.props.split?.(
            (latest) => latest.map((it) => (isOverTime(it) ? spec : it)),
            step === AUTOMATIC,
        );
    }

    get period(): string {
        return periodToText(this.props.query.period ?? "");
    }

    private get noPeriod(): Choices[number] {
        const follows = this.offer?.follows_period || this.splitBy.includes(OWN_DATE);
        return ["", follows ? _t("The board's period") : _t("As of now")];
    }

    get periodsAtHand(): Choices {
        return [this.noPeriod, ...periodChoices(this.period, AT_HAND)];
    }

    get otherPeriods(): Choices {
        return [["", _t("Another period…")], ...periodChoices("")];
    }

    setPeriod(text: string) {
        this.edit({ period: periodFromText(text) });
    }

    get orders(): Choices {
        return [
            ["", _t("Highest first")],
            ["value asc", _t("Lowest first")],
        ];
    }

    /** Undefined where the rows are in the order of their dates or stages. */
    get order(): string | undefined {
        const { order = "", groupby = [] } = this.props.query;
        const isByValue = order
            ? order.startsWith("value")
            : !groupby.some(isOverTime) && !this.age;
        return isByValue && groupby.length === 1 ? (order === "value asc" ? order : "") : undefined;
    }

    setOrder(order: string) {
        const isDated = this.splitBy.includes(OWN_DATE) || this.age;
        this.edit({ order: order || (isDated ? "value desc" : undefined) });
    }

    get domain(): string {
        return domainText(this.props.query.domain);
    }

    /** Odoo's editor of conditions knows fields, and no dimension that is not one. */
    get canEditDomain(): boolean {
        const { model, dimensions = [] } = this.offer ?? {};
        const fields = this.catalog.known(model || "")?.groupings.map(({ name }) => name);
        const isNamed = (name: string) =>
            ["'", '"'].some((quote) => this.domain.includes(quote + name));
        return (
            Boolean(fields) &&
            !dimensions.some(({ name }) => isNamed(name) && !fields?.includes(name))
        );
    }
}
