import { useService } from "@web/core/utils/hooks";
import type { Domain, Figure, FormulaQuery, Query, Shares, Unit } from "./types";

type UnitName = Unit["measure"]["unit"];

/** All that it takes to compute a figure again, over whichever records a list then shows. */
export interface Measured extends Pick<Query, "measure" | "rate" | "date_field" | "negate"> {
    also?: string[];
    /** Of the measure, then of those in `also`. */
    units?: UnitName[];
    /** The indicator's. */
    name?: string;
}

interface Listed {
    model: string;
    domain: Domain;
    measured?: Measured;
    /** The external id of a list view, in place of the model's default one. */
    listView?: string;
}

/** A formula has a list for each of its parts. */
export interface ListedFormula {
    title: string;
    text: string;
    /** The same with the names of its indicators. */
    words?: string;
    unit?: UnitName;
    parts: Record<string, Listed>;
    /** The part whose records are on screen. */
    shown: string;
}

export interface Records extends Listed {
    name: string;
    formula?: ListedFormula;
    /** The period and filters that chose them. */
    notes?: string[];
}

/** What the list reads in its action's context, as `owlboard_figure`. */
export type ListedFigure = Pick<Records, "measured" | "formula" | "listView" | "notes">;

/** The records of `domain`, which is that of the figure, of one of its rows or of its past. */
export function recordsOf(
    name: string,
    asked: Query | FormulaQuery,
    figure: Figure,
    domain: Domain = figure.domain,
): Records {
    const query = figure.query ?? asked;
    if (!("formula" in query)) {
        return { name, ...listed(query, figure, domain) };
    }
    const isMeant = (other?: Domain) => JSON.stringify(other) === JSON.stringify(domain);
    const groups: [Domain | undefined, Shares | undefined][] = [
        [figure.others_domain, figure.others_parts],
        [figure.others_previous_domain, figure.others_previous_parts],
        ...figure.rows.flatMap((row): typeof groups => [
            [row.domain, row.parts],
            [row.previous_domain, row.previous_parts],
        ]),
    ];
    const shares = groups.find(([own]) => isMeant(own))?.[1];
    const parts = Object.entries(query.queries).map(([key, part], at) => {
        const own = figure.parts?.[key] ?? figure;
        const ofPart = (isMeant(figure.previous_domain) && own.previous_domain) || own.domain;
        return [key, listed(part, own, at ? (shares?.[key]?.domain ?? ofPart) : domain)] as const;
    });
    const withRecords = parts.find(([key]) => (shares ?? figure.parts)?.[key]?.count);
    const [shown, first] = (withRecords ?? parts[0]) as (typeof parts)[number];
    const formula = {
        title: name,
        text: query.formula,
        words: figure.indicator?.formula,
        unit: figure.measure.unit,
        parts: Object.fromEntries(parts),
    };
    return { name, ...first, formula: { ...formula, shown } };
}

function listed(query: Query, figure: Figure, domain: Domain): Listed {
    const { model = "", measure, rate, date_field, negate } = query;
    const { indicator } = figure;
    // Further figures that are queries have records of their own.
    const also = query.also?.filter((spec) => typeof spec === "string");
    const further = figure.also?.filter((_it, at) => typeof query.also?.[at] === "string") ?? [];
    const units = [figure, ...further].map((it) => it.measure.unit ?? false);
    const measured = { measure, also, rate, date_field, units, negate, name: indicator?.name };
    return { model, domain, measured, ...(indicator && { listView: indicator.list_view ?? "" }) };
}

/** As `models/drill_down/figure_list.py` reads it. */
function columnsRequest(model: string, { measure, also, date_field, units }: Measured): string {
    const measures = [measure, ...(also ?? [])].flatMap((spec, at) => {
        const [field, aggregator] = spec?.split(":") ?? [];
        return aggregator ? [[field, aggregator, units?.[at] || ""]] : [];
    });
    return JSON.stringify({ model, measures, date_field });
}

function contextOf({ model, measured, formula, listView, notes }: Records) {
    return {
        create: false,
        ...(listView && { list_view_ref: listView }),
        ...(measured && {
            owlboard_figure_view_ref: columnsRequest(model, measured),
            owlboard_figure: JSON.stringify({ measured, formula, listView, notes }),
        }),
    };
}

/** Opens the records behind a figure, one breadcrumb further unless they replace those shown. */
export function useDrillDown() {
    const action = useService("action");
    return (records: Records, { replace = false } = {}) =>
        action.doAction(
            {
                type: "ir.actions.act_window",
                name: records.name,
                res_model: records.model,
                domain: records.domain,
                views: [
                    [false, "list"],
                    [false, "form"],
                ],
                context: contextOf(records),
            },
            replace ? { stackPosition: "replaceCurrentAction" } : {},
        );
}
