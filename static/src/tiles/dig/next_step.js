// Generated from src/tiles/dig/next_step.ts by build.mjs. Do not edit.
import { deepEqual } from "@web/core/utils/objects";
import { plainQueries } from "@web_owlboard/tiles/reading";
import { groupAt } from "@web_owlboard/tiles/dig/groups";
import { hasOwnGroupings, omit, wholeOf } from "@web_owlboard/tiles/dig/whole";
export function stepFrom(subject, main, click) {
  const { tile, scope, steps } = subject;
  const { asked, figure, domain } = click;
  const [query] = plainQueries(asked.query);
  const column = main.also?.findIndex((it) => isSame(it, figure)) ?? -1;
  const beside = main.rows[figure.rows.findIndex((row) => deepEqual(row.domain, domain))];
  const group = column < 0 ? groupAt(figure, domain, query) : beside && groupAt(main, beside.domain, query);
  if (!group) {
    return void 0;
  }
  const period = scope.filters?.findLast((it) => it.period)?.period ?? scope.period;
  const follows = main.tile?.follows_period ?? deepEqual(query?.period ?? period, period);
  if (column < 0 || !hasOwnGroupings(asked.query)) {
    const whole2 = steps[0]?.whole ?? wholeOf(tile, asked.query, follows);
    return { whole: whole2, group, ...column >= 0 && { column } };
  }
  const further = asked.query.also?.[column];
  const alone = typeof further === "object" ? further : { ...query, measure: further };
  const own = groupAt(figure, domain, { ...plainQueries(alone)[0], running: query?.running });
  const whole = wholeOf({ ...tile, options: omit(tile.options, "measures") }, alone, follows);
  const label = "".concat(group.label, " · ").concat(figure.measure.label);
  return own && { whole, group: { ...own, label, picks: group.picks } };
}
const isSame = (further, { rows }) => "rows" in further && further.rows === rows;
