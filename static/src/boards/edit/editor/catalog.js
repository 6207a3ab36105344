// Generated from src/boards/edit/editor/catalog.ts by build.mjs. Do not edit.
import { markRaw, useEnv } from "@odoo/owl";
import { loadOffers, OWN_DATE } from "@web_owlboard/core/indicators";
import { ALL_TIME } from "@web_owlboard/core/periods";
import { searched } from "@web_owlboard/indicators/word_search";
import { isAdditive } from "@web_owlboard/tiles/figures";
export class Catalog {
  static instances = /* @__PURE__ */ new WeakMap();
  static of(orm) {
    const catalog = this.instances.get(orm) ?? markRaw(new Catalog(orm));
    this.instances.set(orm, catalog);
    return catalog;
  }
  /** Labels by model, once `loadModels` has answered. */
  models = /* @__PURE__ */ new Map();
  /** Those to choose from, once `loadOffers` has answered. */
  offers = [];
  archived = [];
  readable = [];
  descriptions = /* @__PURE__ */ new Map();
  requests = /* @__PURE__ */ new Map();
  orm;
  constructor(orm) {
    this.orm = orm;
  }
  ask(method, ...args) {
    const key = [method, ...args].join();
    const request = this.requests.get(key) ?? this.orm.call("owlboard.metrics", method, args);
    this.requests.set(key, request);
    request.catch(() => this.requests.delete(key));
    return request;
  }
  async loadModels() {
    this.readable = await this.ask("readable_models");
    this.models = new Map(this.readable.map(({ model, label }) => [model, label]));
  }
  /** Anew each time, since a manager may have changed one. `used` may be archived. */
  async loadOffers(used) {
    this.offers = await loadOffers(this.orm);
    const isListed = !used || this.offers.some(({ key }) => key === used);
    this.archived = isListed ? [] : await loadOffers(this.orm, used);
  }
  offer(key) {
    return [...this.offers, ...this.archived].find((offer) => offer.key === key);
  }
  /** By the names of models and of their menus. Menus that show the same records come once. */
  findRecords(text) {
    const all = this.readable.flatMap(({ model, label, menus = [] }) => [
      { model, label, texts: [label, "", "", model, this.wordsFor(model)] },
      ...menus.map(({ name, path, title, domain }) => ({
        ...{ model, label: name, path, texts: [name, title, path] },
        ...domain !== "[]" && { domain }
      }))
    ]);
    const found = searched(all, text, ({ texts }) => texts);
    const keys = found.map(({ model, domain }) => "".concat(model, " ").concat(domain));
    return found.filter((_choice, at) => keys.indexOf(keys[at] ?? "") === at);
  }
  /** Its indicators know what managers call a model's records. */
  wordsFor(model) {
    return this.offers.flatMap((it) => it.model === model ? it.name : []).join(" ");
  }
  /** The name of the menu whose records a query has. */
  menuName({ model, domain }) {
    const { menus = [] } = this.readable.find((it) => it.model === model) ?? {};
    return domain === "[]" ? void 0 : menus.find((menu) => menu.domain === domain)?.name;
  }
  /** What can be asked about a query's indicator or model, if that is known. */
  about(query) {
    const offer = this.offer(query?.indicator);
    return offer ? {
      ...{ model: offer.model || "", label: offer.name, groupings: offer.dimensions },
      ...{ measures: [], dates: [], date_field: offer.has_date && OWN_DATE }
    } : this.known(query?.model);
  }
  factsOf(query) {
    const {
      indicator,
      model,
      measure = "",
      date_field,
      period,
      groupby = [],
      balance
    } = query ?? {};
    const offer = this.offer(indicator);
    const field = this.known(model)?.measures.find(({ name }) => name === pathOf(measure));
    const isAskedWhen = Boolean(period) || groupby.some((spec) => pathOf(spec) === OWN_DATE);
    const hasDate = offer ? offer.follows_period || offer.has_date && isAskedWhen : date_field;
    return {
      addsUp: offer?.adds_up ?? isAdditive(query),
      isDated: Boolean(hasDate) && period !== ALL_TIME,
      isRatio: (offer ?? field)?.unit === "ratio",
      isBalance: Boolean(offer?.is_balance ?? balance)
    };
  }
  async describe(model) {
    const given = await this.ask("describe", model);
    const description = this.isStanding(given) ? { ...given, date_field: false } : given;
    this.descriptions.set(model, description);
    return description;
  }
  /** Records that their indicators count as of now, such as stock: a period would hide most. */
  isStanding({ model, date_field }) {
    const own = this.offers.filter((it) => it.model === model);
    return date_field === "create_date" && own.length > 0 && !own.some((it) => it.follows_period);
  }
  known(model) {
    return this.descriptions.get(model ?? "");
  }
  /** The last field of a grouping such as `partner_id.country_id` or `date:month`, if known. */
  grouping(model, spec) {
    const [name, ...rest] = pathOf(spec).split(".");
    const { groupings = [], measures = [] } = this.known(model) ?? {};
    const numbers = measures.filter(({ type }) => NUMBER_TYPES.includes(type)).map((item) => ({ ...item, relation: false }));
    const field = [...groupings, ...numbers].find((item) => item.name === name);
    return field && rest.length ? this.grouping(field.relation || "", rest.join(".")) : field;
  }
  /** Makes the models on a path known, as far as they can be read. */
  async describePath(model, spec) {
    const [name = "", ...rest] = pathOf(spec).split(".");
    await Promise.allSettled([this.describe(model)]);
    const relation = this.grouping(model, name)?.relation;
    if (relation && rest.length) {
      await this.describePath(relation, rest.join("."));
    }
  }
}
export const NUMBER_TYPES = ["integer", "float", "monetary"];
export function pathOf(spec) {
  return spec.split(":")[0] ?? "";
}
export function useCatalog() {
  return Catalog.of(useEnv().services.orm);
}
