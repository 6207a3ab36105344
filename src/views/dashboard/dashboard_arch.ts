import { evaluateBooleanExpr, evaluateExpr } from "@web/core/py_js/py";
import { exprToBoolean } from "@web/core/utils/strings";
import { joinDomains } from "@web_owlboard/core/domain_text";
import { failureMessage } from "@web_owlboard/core/failures";
import type { Query } from "@web_owlboard/core/types";
import { tileKinds } from "@web_owlboard/tiles/registry";
import type { Tile } from "@web_owlboard/tiles/registry";
import type { ViewProps } from "../view_props";

const COUNT = "__count";
const NUMBERS = ["integer", "float", "monetary"];
const AGGREGATORS = ["sum", "avg", "min", "max", "count", "count_distinct"];

/** An `<aggregate>`, which has a query, or a `<formula>`. */
export interface Statistic {
    tag: "statistic";
    name: string;
    label: string;
    help: string;
    widget: string;
    valueLabel: string;
    query?: Query;
    formula?: string;
    /** What a click does, if anything. */
    click?: { measure: string; domain: string; label: string };
}

export type Part = { span: number } & (
    | Statistic
    | { tag: "group"; label: string; columns: number; children: Part[] }
    | { tag: "view"; type: string; ref: string }
    | { tag: "tile"; tile: Tile; rows: number }
    | { tag: "notice"; text: string }
);

export interface DashboardArch {
    parts: Part[];
    /** The invisible ones too, which formulas can use. */
    statistics: Statistic[];
}

type Source = Pick<ViewProps, "arch" | "resModel" | "fields" | "context">;

const attribute = (node: Element, name: string) => node.getAttribute(name) ?? "";

function defaultAggregator({ fields }: Source, name: string): string {
    const { type = "float", aggregator = "" } = fields[name] ?? {};
    if (type === "many2one") {
        return "count_distinct";
    }
    return AGGREGATORS.includes(aggregator) ? aggregator : "sum";
}

function aggregateQuery(node: Element, source: Source): Query {
    const field = attribute(node, "field");
    const aggregator = attribute(node, "group_operator") || defaultAggregator(source, field);
    const domain = attribute(node, "domain");
    const model = source.resModel;
    if (field === "id" && aggregator.startsWith("count")) {
        return { model, domain };
    }
    if (aggregator !== "count") {
        return { model, domain, measure: `${field}:${aggregator}` };
    }
    // A domain cannot tell a number or a flag that is not set from 0 and false.
    const isAlwaysSet = [...NUMBERS, "boolean"].includes(source.fields[field]?.type ?? "");
    return { model, domain: isAlwaysSet ? domain : joinDomains([[field, "!=", false]], domain) };
}

/** As graph and pivot views name it. They count what they cannot add up. */
function viewMeasure(node: Element, { fields }: Source): string {
    const name = attribute(node, "measure") || attribute(node, "field");
    const { type = "", aggregator } = fields[name] ?? {};
    const isMeasure = type === "many2one" || (NUMBERS.includes(type) && aggregator);
    return isMeasure && name !== "id" ? name : COUNT;
}

function statistic(node: Element, source: Source): Statistic {
    // A formula needs no name of its own.
    const name = attribute(node, "name") || attribute(node, "value");
    const label =
        attribute(node, "string") || source.fields[attribute(node, "field")]?.string || name;
    const shared = {
        tag: "statistic" as const,
        name,
        label,
        help: attribute(node, "help"),
        widget: attribute(node, "widget"),
        valueLabel: attribute(node, "value_label"),
    };
    if (node.tagName === "formula") {
        return { ...shared, formula: attribute(node, "value") };
    }
    const click = {
        measure: viewMeasure(node, source),
        domain: attribute(node, "domain"),
        label: attribute(node, "domain_label") || label,
    };
    const isClickable = exprToBoolean(attribute(node, "clickable"), true);
    return { ...shared, query: aggregateQuery(node, source), ...(isClickable && { click }) };
}

function widget(node: Element, source: Source) {
    const name = attribute(node, "name");
    const kind = tileKinds.contains(name) ? name : name.replace(/_chart$/, "");
    const text = attribute(node, "options") || attribute(node, "attrs") || "{}";
    const given = evaluateExpr(text, source.context) as Record<string, never>;
    const {
        groupby,
        measure: asked = COUNT,
        domain,
        limit,
        order,
        date_field,
        period,
        compare,
        rate,
        ...options
    } = given;
    const field = String(asked).startsWith(COUNT) ? COUNT : String(asked);
    const isWhole = field === COUNT || field.includes(":");
    const query = {
        ...{ model: source.resModel, domain, limit, order, date_field, period, compare, rate },
        measure: isWhole ? field : `${field}:${defaultAggregator(source, field)}`,
        groupby: [groupby ?? []]
            .flat()
            .map((spec: string) =>
                source.fields[spec]?.type.startsWith("date") ? `${spec}:month` : spec,
            ),
    };
    const { label = name, size, form } = tileKinds.get(kind, undefined) ?? {};
    const title = attribute(node, "title") || attribute(node, "string") || String(label);
    const tile = { name: title, kind, options, query: form?.source === false ? null : query };
    return { tag: "tile" as const, tile, rows: size?.h ?? 2 };
}

export function parseDashboard(source: Source): DashboardArch {
    const statistics: Statistic[] = [];
    const { context } = source;

    function partOf(node: Element): Part | null {
        const number = (name: string) => Math.max(Number(attribute(node, name)) || 0, 0);
        const span = number("colspan") || number("col") || 1;
        switch (node.tagName) {
            case "group": {
                const label = attribute(node, "string");
                return {
                    tag: "group",
                    label,
                    span: number("colspan") || 1,
                    columns: number("col"),
                    children: partsOf(node),
                };
            }
            case "aggregate":
            case "formula":
                statistics.push(statistic(node, source));
                return { ...(statistics.at(-1) as Statistic), span };
            case "view":
                return {
                    tag: "view",
                    span,
                    type: attribute(node, "type"),
                    ref: attribute(node, "ref"),
                };
            case "widget":
                try {
                    return { ...widget(node, source), span };
                } catch (error) {
                    return {
                        tag: "notice",
                        span,
                        text: `${attribute(node, "name")}: ${failureMessage(error)}`,
                    };
                }
            default:
                return null;
        }
    }

    function partsOf(parent: Element): Part[] {
        return [...parent.children].flatMap((node) => {
            const part = partOf(node);
            const isInvisible = evaluateBooleanExpr(attribute(node, "invisible"), {
                ...context,
                context,
            });
            return part && !isInvisible ? part : [];
        });
    }

    return { parts: partsOf(source.arch), statistics };
}
