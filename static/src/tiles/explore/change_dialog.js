// Generated from src/tiles/explore/change_dialog.ts by build.mjs. Do not edit.
import { Component, useState } from "@odoo/owl";
import { Dialog } from "@web/core/dialog/dialog";
import { recordsOf, useDrillDown } from "@web_owlboard/core/drill_down_hook";
import { formatValue } from "@web_owlboard/core/format";
import { daysOf, periodLabel } from "@web_owlboard/core/periods";
import { useResults } from "@web_owlboard/core/results_hook";
import { tileQuery } from "@web_owlboard/tiles/reading";
import { moversOf } from "@web_owlboard/tiles/explore/movers";
const GROUPS = 8;
const USUAL_GROUPINGS = [
  "customer_id",
  "vendor_id",
  "partner_id",
  "product_id",
  "user_id",
  "stage_id",
  "team_id",
  "state"
];
export class ChangeDialog extends Component {
  static template = "web_owlboard.ChangeDialog";
  static components = { Dialog };
  static props = {
    title: String,
    tile: Object,
    scope: Object,
    query: Object,
    groupings: Array,
    close: Function
  };
  periodLabel = periodLabel;
  daysOf = daysOf;
  setup() {
    this.results = useResults();
    this.drillDown = useDrillDown();
    this.state = useState({ grouping: "" });
    const names = this.props.groupings.map(({ name }) => name);
    this.groupBy(USUAL_GROUPINGS.find((name) => names.includes(name)) ?? names[0] ?? "id");
  }
  groupBy(grouping) {
    const { tile, scope, query } = this.props;
    const compare = query.compare ?? "same_span";
    this.state.grouping = grouping;
    void this.results.load(grouping, {
      main: {
        ...tileQuery(tile, scope, "total"),
        compare,
        groupby: [grouping],
        order: "change",
        limit: GROUPS
      }
    });
  }
  get failure() {
    const { answer, failure } = this.results.state;
    const result = answer?.results.main;
    return result && "error" in result ? result.error.message : failure;
  }
  get figure() {
    return this.results.state.answer?.results.main;
  }
  get lines() {
    const { parts, whole } = moversOf(this.figure);
    const largest = Math.max(...parts.map(({ change }) => Math.abs(change))) || 1;
    const { good = this.figure.indicator?.good } = this.props.tile.options;
    const isUpGood = good !== "down";
    return [...parts, whole].map((mover) => ({
      ...mover,
      isTotal: mover === whole,
      width: 100 * Math.abs(mover.change) / largest,
      tone: mover.change ? mover.change > 0 === isUpGood ? "good" : "bad" : "neutral"
    }));
  }
  format(value) {
    return formatValue(value, this.figure);
  }
  signed(change) {
    return (change > 0 ? "+" : change < 0 ? "−" : "") + this.format(Math.abs(change));
  }
  open(label, domain) {
    const { tile, query } = this.props;
    const listView = tile.options.list_view;
    const records = recordsOf("".concat(tile.name, ": ").concat(label), query, this.figure, domain);
    void this.drillDown({ listView, ...records });
  }
}
