import { _t } from "@web/core/l10n/translation";
import { periodLabel } from "@web_owlboard/core/periods";
import type { AnyQuery, Figure, ModelDescription, Query, Unit } from "@web_owlboard/core/types";
import type { ServiceFactories } from "services";
import type { TileContext } from "../actions";
import { kindNamed } from "../registry";
import { hasReached } from "./scope_filters";

export interface Explanation {
    title: string;
    facts: [term: string, text: string][];
}

interface TreeProcessor {
    treeFromDomain(model: string, domain: unknown): Promise<unknown>;
    getDomainTreeDescription(model: string, tree: unknown): Promise<string>;
}

export function describeModel({ orm }: ServiceFactories, model: string) {
    return orm.call("owlboard.metrics", "describe", [model]) as Promise<ModelDescription>;
}

function measureText(spec: string | undefined, { measure: { label } }: Unit): string {
    const texts: Record<string, string> = {
        sum: _t("Sum of %s", label),
        avg: _t("Average of %s", label),
        min: _t("Lowest %s", label),
        max: _t("Highest %s", label),
        count_distinct: _t("Number of different values of %s", label),
    };
    return texts[spec?.split(":")[1] ?? ""] ?? _t("Number of records");
}

async function conditionsText(services: ServiceFactories, { model, domain }: Query) {
    if (!domain?.length || String(domain).trim() === "[]") {
        return _t("None: all records count");
    }
    const trees = (services as unknown as { tree_processor: TreeProcessor }).tree_processor;
    // Odoo cannot word every domain that the engine can read.
    return trees
        .treeFromDomain(model, domain)
        .then((tree) => trees.getDomainTreeDescription(model, tree))
        .catch(() => String(domain));
}

/** `own` is the query before the board's filters, which are told apart. */
async function factsOf({ services, scope }: TileContext, own: Query, sent: Query, figure: Figure) {
    const { model, date_field: dateField } = sent;
    const [description, conditions, date] = await Promise.all([
        describeModel(services, model),
        conditionsText(services, own),
        dateField ? services.field.loadFieldInfo(model, dateField) : undefined,
    ]);
    const { period, previous_period: before, levels, currency_id } = figure;
    const dateLabel = (date as { fieldDef?: { string?: string } } | undefined)?.fieldDef?.string;
    const filters = (scope.filters ?? []).map((filter) => {
        const text = `${filter.label}: ${filter.text}`;
        return hasReached(filter, sent) ? text : _t("%s (does not apply here)", text);
    });
    const rate =
        sent.rate === "date"
            ? _t("In your company's currency, at the rate of each record's date")
            : _t("In your company's currency");
    const extras = (figure.also ?? []).map((unit, at) => measureText(sent.also?.[at], unit));
    const facts: [string, string | false | undefined][] = [
        [_t("Figure"), measureText(sent.measure, figure)],
        [_t("More columns"), extras.join(", ")],
        [_t("Records"), `${description.label} (${figure.count})`],
        [_t("Conditions"), conditions],
        [_t("Board filters"), filters.join("\n")],
        [_t("Period"), period ? `${dateLabel}: ${periodLabel(period)}` : _t("All time")],
        [_t("Compared with"), before && periodLabel(before)],
        [_t("Grouped by"), levels.map(({ label }) => label).join(", ")],
        [_t("Shown"), Boolean(figure.others_count) && _t("The first %s groups", sent.limit)],
        [_t("Amounts"), Boolean(currency_id) && rate],
    ];
    return facts.filter((fact): fact is [string, string] => Boolean(fact[1]));
}

/** One section for each of the tile's figures. */
export async function explainTile(context: TileContext): Promise<Explanation[]> {
    const { tile, scope, figures } = context;
    const kind = kindNamed(tile.kind);
    const unfiltered = kind.queries(tile, { ...scope, filters: [] });

    async function sections(
        title: string,
        own?: AnyQuery,
        sent?: AnyQuery,
        figure?: Figure,
    ): Promise<Explanation[]> {
        if (!own || !sent || !figure) {
            return [];
        }
        if (!("formula" in sent)) {
            return [{ title, facts: await factsOf(context, own as Query, sent, figure) }];
        }
        const parts = Object.entries((own as typeof sent).queries).map(([name, part]) =>
            sections(name, part, sent.queries[name], figure.parts?.[name]),
        );
        const formula: Explanation = { title, facts: [[_t("Formula"), sent.formula]] };
        return [formula, ...(await Promise.all(parts)).flat()];
    }

    const titles: Record<string, string> = {
        main: "",
        target: _t("Target"),
        capacity: _t("Capacity"),
    };
    const all = Object.entries(kind.queries(tile, scope))
        .filter(([name]) => name !== "trend" && name !== "links") // the main records again
        .map(([name, sent]) => {
            const figure = figures?.[name];
            const title = titles[name] ?? figure?.measure.label ?? name;
            return sections(title, unfiltered[name], sent, figure);
        });
    return (await Promise.all(all)).flat();
}
