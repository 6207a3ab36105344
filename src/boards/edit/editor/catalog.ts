import { markRaw, useEnv } from "@odoo/owl";
import type { ORM } from "@web/core/orm_service";
import { loadOffers, OWN_DATE } from "@web_owlboard/core/indicators";
import type { Offer } from "@web_owlboard/core/indicators";
import { ALL_TIME } from "@web_owlboard/core/periods";
import type { FieldChoice, ModelDescription, Query } from "@web_owlboard/core/types";
import { searched } from "@web_owlboard/indicators/word_search";
import { isAdditive } from "@web_owlboard/tiles/figures";
import type { FigureFacts } from "@web_owlboard/tiles/form";

interface ReadableModel {
    model: string;
    label: string;
    menus?: { name: string; path: string; title: string; domain: string }[];
}

/** A model, or those of its records that a menu shows. */
export interface RecordChoice {
    model: string;
    label: string;
    /** Where the menu is. */
    path?: string;
    domain?: string;
}

/** What the user may read and the engine can compute. Each question is asked once. */
export class Catalog {
    private static readonly instances = new WeakMap<ORM, Catalog>();

    static of(orm: ORM): Catalog {
        const catalog = this.instances.get(orm) ?? markRaw(new Catalog(orm));
        this.instances.set(orm, catalog);
        return catalog;
    }

    /** Labels by model, once `loadModels` has answered. */
    models = new Map<string, string>();
    /** Those to choose from, once `loadOffers` has answered. */
    offers: Offer[] = [];
    private archived: Offer[] = [];
    private readable: ReadableModel[] = [];
    private readonly descriptions = new Map<string, ModelDescription>();
    private readonly requests = new Map<string, Promise<unknown>>();
    private readonly orm: ORM;

    private constructor(orm: ORM) {
        this.orm = orm;
    }

    private ask<T>(method: string, ...args: string[]): Promise<T> {
        const key = [method, ...args].join();
        const request = this.requests.get(key) ?? this.orm.call("owlboard.metrics", method, args);
        this.requests.set(key, request);
        request.catch(() => this.requests.delete(key));
        return request as Promise<T>;
    }

    async loadModels() {
        this.readable = await this.ask<ReadableModel[]>("readable_models");
        this.models = new Map(this.readable.map(({ model, label }) => [model, label]));
    }

    /** Anew each time, since a manager may have changed one. `used` may be archived. */
    async loadOffers(used?: string) {
        this.offers = await loadOffers(this.orm);
        const isListed = !used || this.offers.some(({ key }) => key === used);
        this.archived = isListed ? [] : await loadOffers(this.orm, used);
    }

    offer(key: string | undefined): Offer | undefined {
        return [...this.offers, ...this.archived].find((offer) => offer.key === key);
    }

    /** By the names of models and of their menus. Menus that show the same records come once. */
    findRecords(text: string): RecordChoice[] {
        const all = this.readable.flatMap(({ model, label, menus = [] }) => [
            { model, label, texts: [label, "", "", model, this.wordsFor(model)] },
            ...menus.map(({ name, path, title, domain }) => ({
                ...{ model, label: name, path, texts: [name, title, path] },
                ...(domain !== "[]" && { domain }),
            })),
        ]);
        const found: RecordChoice[] = searched(all, text, ({ texts }) => texts);
        const keys = found.map(({ model, domain }) => `${model} ${domain}`);
        return found.filter((_choice, at) => keys.indexOf(keys[at] ?? "") === at);
    }

    /** Its indicators know what managers call a model's records. */
    private wordsFor(model: string): string {
        return this.offers.flatMap((it) => (it.model === model ? it.name : [])).join(" ");
    }

    /** The name of the menu whose records a query has. */
    menuName({ model, domain }: Query): string | undefined {
        const { menus = [] } = this.readable.find((it) => it.model === model) ?? {};
        return domain === "[]" ? undefined : menus.find((menu) => menu.domain === domain)?.name;
    }

    /** What can be asked about a query's indicator or model, if that is known. */
    about(query: Query | null | undefined): ModelDescription | undefined {
        const offer = this.offer(query?.indicator);
        return offer
            ? {
                  ...{ model: offer.model || "", label: offer.name, groupings: offer.dimensions },
                  ...{ measures: [], dates: [], date_field: offer.has_date && OWN_DATE },
              }
            : this.known(query?.model);
    }

    factsOf(query: Query | null): FigureFacts & { isRatio: boolean; isBalance: boolean } {
        const {
            indicator,
            model,
            measure = "",
            date_field,
            period,
            groupby = [],
            balance,
        } = query ?? {};
        const offer = this.offer(indicator);
        const field = this.known(model)?.measures.find(({ name }) => name === pathOf(measure));
        const isAskedWhen = Boolean(period) || groupby.some((spec) => pathOf(spec) === OWN_DATE);
        const hasDate = offer
            ? offer.follows_period || (offer.has_date && isAskedWhen)
            : date_field;
        return {
            addsUp: offer?.adds_up ?? isAdditive(query),
            isDated: Boolean(hasDate) && period !== ALL_TIME,
            isRatio: (offer ?? field)?.unit === "ratio",
            isBalance: Boolean(offer?.is_balance ?? balance),
        };
    }

    async describe(model: string): Promise<ModelDescription> {
        const given = await this.ask<ModelDescription>("describe", model);
        const description = this.isStanding(given)
            ? { ...given, date_field: false as const }
            : given;
        this.descriptions.set(model, description);
        return description;
    }

    /** Records that their indicators count as of now, such as stock: a period would hide most. */
    private isStanding({ model, date_field }: ModelDescription): boolean {
        const own = this.offers.filter((it) => it.model === model);
        return (
            date_field === "create_date" && own.length > 0 && !own.some((it) => it.follows_period)
        );
    }

    known(model: string | undefined): ModelDescription | undefined {
        return this.descriptions.get(model ?? "");
    }

    /** The last field of a grouping such as `partner_id.country_id` or `date:month`, if known. */
    grouping(
        model: string,
        spec: string,
    ): (FieldChoice & { relation: string | false }) | undefined {
        const [name, ...rest] = pathOf(spec).split(".");
        const { groupings = [], measures = [] } = this.known(model) ?? {};
        // A number splits into bands.
        const numbers = measures
            .filter(({ type }) => NUMBER_TYPES.includes(type))
            .map((item) => ({ ...item, relation: false as const }));
        const field = [...groupings, ...numbers].find((item) => item.name === name);
        return field && rest.length ? this.grouping(field.relation || "", rest.join(".")) : field;
    }

    /** Makes the models on a path known, as far as they can be read. */
    async describePath(model: string, spec: string): Promise<void> {
        const [name = "", ...rest] = pathOf(spec).split(".");
        await Promise.allSettled([this.describe(model)]);
        const relation = this.grouping(model, name)?.relation;
        if (relation && rest.length) {
            await this.describePath(relation, rest.join("."));
        }
    }
}

export const NUMBER_TYPES = ["integer", "float", "monetary"];

export function pathOf(spec: string): string {
    return spec.split(":")[0] ?? "";
}

export function useCatalog(): Catalog {
    // Not useService: its calls die with one component, and an answer serves many.
    return Catalog.of((useEnv() as { services: { orm: ORM } }).services.orm);
}
