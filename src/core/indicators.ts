import type { ORM } from "@web/core/orm_service";
import type { FieldChoice, GoodDirection, Unit } from "./types";

/** The model of indicators. A board's filter on a dimension has it in place of its field's model. */
export const INDICATORS = "owlboard.indicator";
/** In a grouping: an indicator's own date, whatever its field is called. */
export const OWN_DATE = "date";

export interface Dimension extends FieldChoice {
    relation: string | false;
    /** Whether the figures of its values add up to the whole. */
    adds_up: boolean;
}

/** An indicator that the viewer can compute. */
export interface Offer {
    key: string;
    name: string;
    description: string;
    synonyms?: string;
    app?: string;
    good: GoodDirection;
    unit?: Unit["measure"]["unit"] | null;
    /** Record rules keep some of its records from the viewer. */
    is_limited?: boolean;
    /** False for a formula over several models. */
    model: string | false;
    adds_up: boolean;
    is_balance: boolean;
    follows_period: boolean;
    /** One that is of now can have a past all the same. */
    has_date: boolean;
    has_targets?: boolean;
    dimensions: Dimension[];
}

export function loadOffers(orm: ORM, key?: string): Promise<Offer[]> {
    return orm.call(INDICATORS, "get_offers", key ? [key] : []);
}
