// Generated from src/placements/figure_strip.ts by build.mjs. Do not edit.
import { Component, markRaw, onMounted, useState } from "@odoo/owl";
import { registry } from "@web/core/registry";
import { useBus } from "@web/core/utils/hooks";
import { searchedDomain } from "@web_owlboard/boards/from_view/view_search";
import { useDrillDown } from "@web_owlboard/core/drill_down_hook";
import { failureMessage } from "@web_owlboard/core/failures";
import { LiveStatus } from "@web_owlboard/live/status/live_status";
import { useMonitor, useWatch } from "@web_owlboard/live/watch_hook";
import { FIGURE_STRIP } from "@web_owlboard/loader/figure_slot";
import { PATH } from "@web_owlboard/loader/location";
import { readingOf } from "@web_owlboard/placements/figure_reading";
const DEFINITIONS = ["owlboard.board", "owlboard.tile"];
export class FigureStrip extends Component {
  static template = "web_owlboard.FigureStrip";
  static components = { LiveStatus };
  static props = {};
  readingOf = readingOf;
  searched = "";
  turn = 0;
  setup() {
    this.state = useState({ boards: null, isLoading: true, failure: "" });
    this.live = useState(useMonitor().state);
    this.watch = useWatch(() => this.fetch());
    this.drillDown = useDrillDown();
    useBus(this.env.searchModel, "update", () => this.followSearch());
    onMounted(() => this.followSearch());
  }
  /** Another grouping or order leaves the figures as they are. */
  followSearch() {
    const searched = JSON.stringify(searchedDomain(this.env));
    if (searched !== this.searched) {
      this.searched = searched;
      this.load();
    }
  }
  load() {
    Object.assign(this.state, { isLoading: true, failure: "" });
    void this.fetch();
  }
  async fetch() {
    const { config, searchModel, services } = this.env;
    const turn = ++this.turn;
    const attempt = this.watch.begin();
    try {
      const boards = await services.orm.silent.call(
        "owlboard.placement",
        "read_figures",
        [searchModel.resModel, config.actionId ?? false, searchedDomain(this.env)],
        { context: { owlboard_live: true } }
      );
      if (turn === this.turn) {
        const results = boards.flatMap(({ figures }) => figures.map((it) => it.result));
        const sources = results.flatMap((result) => result.sources ?? []);
        const isPolled = results.some((result) => result.is_polled);
        attempt.succeeded([...DEFINITIONS, ...sources], results[0]?.freshness, isPolled);
        Object.assign(this.state, {
          boards: markRaw(boards),
          isLoading: false,
          failure: ""
        });
      }
    } catch (error) {
      if (turn === this.turn) {
        const keepsData = !this.state.isLoading && !this.state.failure;
        attempt.failed(error, { keepsData });
        if (!keepsData) {
          Object.assign(this.state, { isLoading: false, failure: failureMessage(error) });
        }
      }
    }
  }
  openBoard(resId) {
    const action = { type: "ir.actions.client", tag: PATH, params: { resId } };
    void this.env.services.action.doAction(action);
  }
}
registry.category("lazy_components").add(FIGURE_STRIP, FigureStrip);
