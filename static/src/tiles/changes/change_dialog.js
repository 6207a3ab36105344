// Generated from src/tiles/changes/change_dialog.ts by build.mjs. Do not edit.
import { Component, markRaw, useState } from "@odoo/owl";
import { Dialog } from "@web/core/dialog/dialog";
import { _t } from "@web/core/l10n/translation";
import { useService } from "@web/core/utils/hooks";
import { useDrillDown } from "@web_owlboard/core/drill_down_hook";
import { failureMessage } from "@web_owlboard/core/failures";
import { formatValue } from "@web_owlboard/core/format";
import { daysOf, periodLabel } from "@web_owlboard/core/periods";
import { recordsAt } from "@web_owlboard/tiles/dig/records";
import { plainQueries, tileQuery } from "@web_owlboard/tiles/reading";
import { findingOf, moversOf, signed } from "@web_owlboard/tiles/changes/movers";
export function canBeExplained({ period, parts, query, asked }) {
  const own = query ?? asked?.query;
  return Boolean(period) && Object.values(parts ?? {}).every((part) => part.period) && plainQueries(own && { ...own, also: [] }).every(
    ({ measure }) => !NO_SHARES.test(measure ?? "")
  );
}
const NO_SHARES = /:(min|max|count_distinct|stddev|stddev_pop|variance|var_pop)$/;
export class ChangeDialog extends Component {
  static template = "web_owlboard.ChangeDialog";
  static components = { Dialog };
  static props = { tile: Object, scope: Object, close: Function };
  periodLabel = periodLabel;
  daysOf = daysOf;
  turn = 0;
  setup() {
    this.orm = useService("orm");
    this.drillDown = useDrillDown();
    this.state = useState({ answer: null, groupby: "", failure: "", loading: false });
    void this.load("");
  }
  /** Without a dimension, the server takes the one that explains most. */
  async load(groupby) {
    const turn = ++this.turn;
    const { tile, scope } = tileQuery(this.props.tile, this.props.scope, "compared");
    Object.assign(this.state, { groupby, loading: true });
    const outcome = await this.orm.call("owlboard.metrics", "explain_change", [tile, scope, groupby || false]).then((answer) => ({ answer: markRaw(answer), groupby: answer.groupby })).catch((error) => ({ failure: failureMessage(error) }));
    if (turn === this.turn) {
      Object.assign(this.state, { failure: "", loading: false }, outcome);
    }
  }
  get title() {
    return _t("What changed: %s", this.props.tile.name);
  }
  get answer() {
    return this.state.answer;
  }
  get dimension() {
    const { dimensions, groupby } = this.answer;
    return dimensions.find((it) => it.groupby === groupby)?.label ?? "";
  }
  get finding() {
    return findingOf(this.props.tile.name, this.answer);
  }
  get lines() {
    const { parts, whole } = moversOf(this.answer);
    const largest = Math.max(...parts.map(({ change }) => Math.abs(change))) || 1;
    const { good = this.answer.whole.indicator?.good ?? "up" } = this.props.tile.options;
    const toneOf = (change) => change > 0 === (good === "up") ? "good" : "bad";
    return [...parts, whole].map((mover) => ({
      ...mover,
      text: signed(mover.change, this.answer.whole),
      isTotal: mover === whole,
      width: 100 * Math.abs(mover.change) / largest,
      tone: mover.change && good !== "neither" ? toneOf(mover.change) : "neutral"
    }));
  }
  format(value) {
    return formatValue(value, this.answer.whole);
  }
  open(label, own, domain) {
    const asked = this.answer.whole.asked;
    const click = { asked, figure: { ...own, asked }, domain, label };
    void this.drillDown(recordsAt(this.props.tile, this.props.scope, click));
  }
}
