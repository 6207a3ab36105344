import { formatCurrency } from "@web/core/currency";
import { _t } from "@web/core/l10n/translation";
import { evaluate, parseExpr } from "@web/core/py_js/py";
import { registry } from "@web/core/registry";
import { user } from "@web/core/user";
import { formatFloat } from "@web/core/utils/numbers";
import { failureMessage } from "@web_owlboard/core/failures";
import { formatValue } from "@web_owlboard/core/format";
import { periodLabel } from "@web_owlboard/core/periods";
import type { Figure, Result } from "@web_owlboard/core/types";
import type { OfGroups, Statistic } from "./parts";

const NO_VALUE = "—";
const USED_NAME = /record\.(\w+)/g;

export interface Reading {
    text: string;
    /** Why there is no figure. */
    problem?: string;
    warning?: string;
    /** Says that the search misses all or some of its records. */
    unfiltered?: string;
    period?: string;
}

const FUNCTIONS = new Map<unknown, (...values: number[]) => number>([
    ["abs", (value) => Math.abs(value)],
    ["round", (value, digits = 0) => Math.round(value * 10 ** digits) / 10 ** digits],
]);

/** Odoo's interpreter calls its own functions alone, so these calls give way to their values. */
function withoutCalls(node: unknown, context: object): unknown {
    if (typeof node !== "object" || !node) {
        return node;
    }
    if (Array.isArray(node)) {
        return node.map((child) => withoutCalls(child, context));
    }
    const { fn, args } = node as { fn?: { value: unknown }; args: unknown[] };
    const call = FUNCTIONS.get(fn?.value);
    if (call) {
        const value = call(...args.map((arg) => valueOf(arg, context)));
        return { ...parseExpr("0"), value };
    }
    return Object.fromEntries(
        Object.entries(node).map(([key, child]) => [key, withoutCalls(child, context)]),
    );
}

function valueOf(node: unknown, context: object): number {
    return Number(evaluate(withoutCalls(node, context) as never, context));
}

function format(value: number, { widget, valueLabel }: Statistic, figure?: Figure): string {
    if (widget === "monetary") {
        const company = user.activeCompany as { currency_id: number };
        return formatCurrency(value, figure?.currency_id || company.currency_id);
    }
    const formatter = registry.category("formatters").get(widget, null) as
        ((value: number, options: object) => string) | null;
    if (formatter) {
        return formatter(value, {});
    }
    // The arch's own word for the unit follows the number.
    const measure = valueLabel &&
        figure && { measure: { ...figure.measure, unit: false as const } };
    return figure ? formatValue(value, { ...figure, ...measure }) : formatFloat(value);
}

/** A formula takes Yes as 1 and No as 0. */
function ofGroups(operator: OfGroups, { rows, others_count }: Figure): [string, number] {
    const groups = rows.filter(({ count }) => count);
    if (operator === "array_agg") {
        const named = groups.filter(({ keys }) => keys[0] !== false).map(({ labels }) => labels[0]);
        return [[...named, ...(others_count ? ["…"] : [])].join(", ") || NO_VALUE, NaN];
    }
    if (!groups.length) {
        return [NO_VALUE, NaN];
    }
    const flags = groups.map(({ keys }) => Boolean(keys[0]));
    const isTrue = operator === "bool_and" ? flags.every(Boolean) : flags.some(Boolean);
    return [isTrue ? _t("Yes") : _t("No"), Number(isTrue)];
}

function missedSearch({ asked }: Figure): string {
    const reached = asked?.filters?.map((places) => places.length > 0) ?? [];
    if (reached.every(Boolean)) {
        return "";
    }
    return reached.some(Boolean)
        ? _t("Only partly filtered by the search.")
        : _t("Not filtered by the search.");
}

/** By name. Formulas come in their order, after all the aggregates. */
export function readingsOf(
    statistics: Statistic[],
    results: Record<string, Result>,
    isSearched: boolean,
): Map<string, Reading> {
    const readings = new Map<string, Reading>();
    // Not null, which would count as 0: whatever is made of NaN is no figure either.
    const record: Record<string, number> = {};

    function ofAggregate(statistic: Statistic, result: Result): Reading {
        if ("error" in result) {
            return { text: NO_VALUE, problem: result.error.message };
        }
        const { value, warnings } = result;
        const warning = warnings.map(({ message }) => message).join(" ");
        if (statistic.ofGroups) {
            const [text, number] = ofGroups(statistic.ofGroups, result);
            record[statistic.name] = number;
            return { text, warning };
        }
        record[statistic.name] = typeof value === "number" ? value : NaN;
        const text =
            typeof value === "number"
                ? format(value, statistic, result)
                : formatValue(value, result);
        const period = statistic.query?.period && periodLabel(statistic.query.period);
        return { text, warning, period, unfiltered: isSearched ? missedSearch(result) : "" };
    }

    function ofFormula(statistic: Statistic, formula: string): Reading {
        const used = [...formula.matchAll(USED_NAME)].map(([, name]) => name ?? "");
        const lacking = used.find((name) => !(name in record));
        if (lacking) {
            const problem =
                readings.get(lacking)?.problem ?? _t("“%s” is not available to you.", lacking);
            return { text: NO_VALUE, problem };
        }
        try {
            const value = valueOf(parseExpr(formula.trim().split(/\s+/).join(" ")), { record });
            record[statistic.name] = Number.isFinite(value) ? value : NaN;
            const warning = used.map((name) => readings.get(name)?.warning).find(Boolean);
            const missed = used.map((name) => readings.get(name)?.unfiltered);
            const unfiltered =
                new Set(missed.map(Boolean)).size > 1
                    ? _t("Only partly filtered by the search.")
                    : missed[0];
            const text = Number.isFinite(value) ? format(value, statistic) : NO_VALUE;
            return { text, warning, unfiltered };
        } catch (error) {
            return { text: NO_VALUE, problem: failureMessage(error) };
        }
    }

    for (const statistic of statistics) {
        const result = statistic.query && results[statistic.name];
        if (result) {
            readings.set(statistic.name, ofAggregate(statistic, result));
        }
    }
    for (const statistic of statistics) {
        if (statistic.formula) {
            readings.set(statistic.name, ofFormula(statistic, statistic.formula));
        }
    }
    return readings;
}
