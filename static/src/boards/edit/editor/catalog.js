// Generated from src/boards/edit/editor/catalog.ts by build.mjs. Do not edit.
import { markRaw, useEnv } from "@odoo/owl";
export class Catalog {
  static instances = /* @__PURE__ */ new WeakMap();
  static of(orm) {
    const catalog = this.instances.get(orm) ?? markRaw(new Catalog(orm));
    this.instances.set(orm, catalog);
    return catalog;
  }
  /** Labels by model, once `loadModels` has answered. */
  models = /* @__PURE__ */ new Map();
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
    const models = await this.ask("readable_models");
    this.models = new Map(models.map(({ model, label }) => [model, label]));
  }
  async describe(model) {
    const description = await this.ask("describe", model);
    this.descriptions.set(model, description);
    return description;
  }
  known(model) {
    return this.descriptions.get(model ?? "");
  }
  /** The last field of a grouping such as `partner_id.country_id` or `date:month`, if known. */
  grouping(model, spec) {
    const [name, ...rest] = pathOf(spec).split(".");
    const field = this.known(model)?.groupings.find((item) => item.name === name);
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
export function pathOf(spec) {
  return spec.split(":")[0] ?? "";
}
export function useCatalog() {
  return Catalog.of(useEnv().services.orm);
}
