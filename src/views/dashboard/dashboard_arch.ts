import { evaluateBooleanExpr, evaluateExpr } from "@web/core/py_js/py";
import { registry } from "@web/core/registry";
import { failureMessage } from "@web_owlboard/core/failures";
import { tileKinds } from "@web_owlboard/tiles/registry";
import { groupOf, inMarkup, onPage } from "./layout";
import { isMarkup, markupOf } from "./markup";
import { attribute } from "./parts";
import type { Part, Source, Statistic } from "./parts";
import { COUNT, ownOperator, statisticOf } from "./statistics";

export interface DashboardArch {
    parts: Part[];
    /** The invisible ones too, which formulas can use. */
    statistics: Statistic[];
}

/** The keys of a widget's options that go to its query as they are. */
const OF_QUERY = [
    ...["indicator", "domain", "limit", "order", "date_field", "period", "compare", "rate"],
    ...["series_limit", "running", "having", "also", "balance", "negate"],
];

function measureOf(asked: string, source: Source): string {
    if (asked.includes(":")) {
        return asked.endsWith(":count") ? COUNT : asked;
    }
    const operator = asked.startsWith(COUNT) ? "count" : ownOperator(source, asked);
    return operator === "count" ? COUNT : `${asked}:${operator}`;
}

function widget(node: Element, source: Source) {
    const name = attribute(node, "name");
    if (!tileKinds.contains(name) && registry.category("view_widgets").contains(name)) {
        return { tag: "widget" as const, node };
    }
    const kind = tileKinds.contains(name) ? name : name.replace(/_chart$/, "");
    const text = attribute(node, "options") || attribute(node, "attrs") || "{}";
    const given = evaluateExpr(text, source.context) as Record<string, never>;
    const { groupby, measure = COUNT, title: ownTitle, ...rest } = given;
    const keys = (areOfQuery: boolean) =>
        Object.fromEntries(
            Object.entries(rest).filter(([key]) => OF_QUERY.includes(key) === areOfQuery),
        );
    const isDate = (spec: string) =>
        source.fields[spec]?.type.startsWith("date") || (given.indicator && spec === "date");
    const query = {
        ...keys(true),
        ...(!("indicator" in given) && {
            model: source.resModel,
            measure: measureOf(String(measure), source),
        }),
        groupby: [groupby ?? []].flat().map((it: string) => (isDate(it) ? `${it}:month` : it)),
    };
    const { label = name, size, form } = tileKinds.get(kind, undefined) ?? {};
    const title =
        attribute(node, "title") || attribute(node, "string") || String(ownTitle ?? label);
    const options = keys(false);
    const tile = { name: title, kind, options, query: form?.source === false ? null : query };
    return { tag: "tile" as const, tile, rows: size?.h ?? 2 };
}

export function parseDashboard(source: Source): DashboardArch {
    const statistics: Statistic[] = [];
    const { context } = source;

    function partOf(node: Element): Part | Part[] {
        const number = (name: string) => Math.max(Number(attribute(node, name)) || 0, 0);
        const span = number("colspan") || number("col") || 1;
        const label = attribute(node, "string");
        switch (node.tagName) {
            case "group":
                return {
                    ...groupOf(label, number("col"), partsOf(node)),
                    span: number("colspan") || 1,
                };
            case "aggregate":
            case "formula":
                statistics.push(statisticOf(node, source));
                return { ...(statistics.at(-1) as Statistic), span };
            case "view":
                return {
                    tag: "view",
                    span,
                    type: attribute(node, "type").replace(/^tree$/, "list"),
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
            case "separator":
                return { tag: "separator", label, span };
            case "newline":
                return { tag: "newline", span };
            default:
                return isMarkup(node.tagName)
                    ? { ...markupOf(node, inMarkup(partsOf(node))), span }
                    : partsOf(node).filter(({ tag }) => tag !== "text");
        }
    }

    function partsOf(parent: Element): Part[] {
        return [...parent.childNodes].flatMap((node): Part | Part[] => {
            if (!(node instanceof Element)) {
                const isText = node.nodeType === Node.TEXT_NODE;
                return isText ? { tag: "text", text: node.textContent ?? "", span: 1 } : [];
            }
            const part = partOf(node);
            const isInvisible = evaluateBooleanExpr(attribute(node, "invisible"), {
                ...context,
                context,
            });
            return isInvisible ? [] : part;
        });
    }

    return { parts: onPage(partsOf(source.arch)), statistics };
}
