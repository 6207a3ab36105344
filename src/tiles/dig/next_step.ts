import { deepEqual } from "@web/core/utils/objects";
import type { ExtraMeasure, Figure, Query } from "@web_owlboard/core/types";
import { plainQueries } from "../reading";
import { groupAt } from "./groups";
import type { Click } from "./records";
import type { Step, Subject } from "./trail";
import { hasOwnGroupings, omit, wholeOf } from "./whole";

/** All of the next step but its split. Nothing if the click was on no group. */
export function stepFrom(
    subject: Subject,
    main: Figure,
    click: Click,
): Omit<Step, "split"> | undefined {
    const { tile, scope, steps } = subject;
    const { asked, figure, domain } = click;
    const [query] = plainQueries(asked.query);
    // A further figure has the tile's rows, though it may be on another model.
    const column = main.also?.findIndex((it) => isSame(it, figure)) ?? -1;
    const beside = main.rows[figure.rows.findIndex((row) => deepEqual(row.domain, domain))];
    const group =
        column < 0 ? groupAt(figure, domain, query) : beside && groupAt(main, beside.domain, query);
    if (!group) {
        return undefined;
    }
    const period = scope.filters?.findLast((it) => it.period)?.period ?? scope.period;
    const follows = main.tile?.follows_period ?? deepEqual(query?.period ?? period, period);
    if (column < 0 || !hasOwnGroupings(asked.query)) {
        const whole = steps[0]?.whole ?? wholeOf(tile, asked.query, follows);
        return { whole, group, ...(column >= 0 && { column }) };
    }
    const further = asked.query.also?.[column];
    const alone = typeof further === "object" ? further : ({ ...query, measure: further } as Query);
    const own = groupAt(figure, domain, { ...plainQueries(alone)[0], running: query?.running });
    const whole = wholeOf({ ...tile, options: omit(tile.options, "measures") }, alone, follows);
    const label = `${group.label} · ${figure.measure.label}`;
    return own && { whole, group: { ...own, label, picks: group.picks } };
}

/** The frame hands on a copy, with the same rows. */
const isSame = (further: ExtraMeasure, { rows }: Figure) =>
    "rows" in further && further.rows === rows;
