import { markRaw, useEnv } from "@odoo/owl";
import type { ORM } from "@web/core/orm_service";
import type { FieldChoice, ModelDescription } from "@web_owlboard/core/types";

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
        const models = await this.ask<{ model: string; label: string }[]>("readable_models");
        this.models = new Map(models.map(({ model, label }) => [model, label]));
    }

    async describe(model: string): Promise<ModelDescription> {
        const description = await this.ask<ModelDescription>("describe", model);
        this.descriptions.set(model, description);
        return description;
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
        const field = this.known(model)?.groupings.find((item) => item.name === name);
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

export function pathOf(spec: string): string {
    return spec.split(":")[0] ?? "";
}

export function useCatalog(): Catalog {
    // Not useService: its calls die with one component, and an answer serves many.
    return Catalog.of((useEnv() as { services: { orm: ORM } }).services.orm);
}
