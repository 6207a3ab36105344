import { bandsOf } from "@web_owlboard/core/bands";
import { isUnit, unitAround } from "@web_owlboard/core/calendar";
import { INDICATORS, OWN_DATE } from "@web_owlboard/core/indicators";
import { periodToText } from "@web_owlboard/core/periods";
import type { Domain, Figure, Level, Row } from "@web_owlboard/core/types";

/** In place of a field: the date that each tile's period is on, whichever that is. */
export const PERIOD_FIELD = "__period";

/** One grouping's part of a clicked bar, slice or row. Days are written `from..to`. */
export interface Picked {
    /** Where it is not that of the tile's query. */
    model?: string;
    field: string;
    value: Row["keys"][number];
}

const TYPES = ["many2one", "many2many", "selection", "boolean", "char", "integer"];

function isPickable({ type, granularity, dimension }: Level): boolean {
    if (bandsOf(`:${granularity}`)) {
        return dimension !== OWN_DATE; // no filter can name an indicator's date
    }
    return granularity ? isUnit(granularity) : TYPES.includes(type);
}

/** Nothing for what is not a group, such as "Others" or a total, nor for a weekday or an hour. */
export function picksOf(figure: Figure, domain: Domain, dateField?: string): Picked[] | undefined {
    const wanted = JSON.stringify(domain);
    const row = figure.rows.find((candidate) => JSON.stringify(candidate.domain) === wanted);
    if (!figure.levels.every(isPickable)) {
        return undefined;
    }
    return row?.keys.map((key, index) => {
        const { field, granularity, dimension } = figure.levels[index] as Level;
        const isOwnDate = field === dateField || dimension === OWN_DATE;
        const model = dimension && !isOwnDate ? INDICATORS : figure.indicator?.model;
        const source = { ...(model && { model }), field };
        if (bandsOf(`:${granularity}`)) {
            return { ...source, field: `${field}:${granularity}`, value: key };
        }
        if (!isUnit(granularity) || typeof key !== "string") {
            return { ...source, value: key };
        }
        const days = unitAround(granularity, key);
        if (!isOwnDate) {
            return { ...source, value: periodToText(days) };
        }
        // The first and the last bar only cover what lies within the period.
        const { from, to } = figure.period ?? days;
        const shown = { from: from > key ? from : key, to: to < days.to ? to : days.to };
        const like = granularity.startsWith("fiscal") ? `this_${granularity}` : undefined;
        return { field: PERIOD_FIELD, value: periodToText({ ...shown, like }) };
    });
}
