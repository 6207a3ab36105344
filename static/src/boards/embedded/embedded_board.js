// Generated from src/boards/embedded/embedded_board.ts by build.mjs. Do not edit.
import {
  Component,
  markRaw,
  onMounted,
  onWillUpdateProps,
  useEffect,
  useRef,
  useState
} from "@odoo/owl";
import { _t } from "@web/core/l10n/translation";
import { formatList } from "@web/core/l10n/utils";
import { registry } from "@web/core/registry";
import { deepEqual } from "@web/core/utils/objects";
import { failureMessage } from "@web_owlboard/core/failures";
import { LiveStatus } from "@web_owlboard/live/status/live_status";
import { viewerDay } from "@web_owlboard/live/viewer_day";
import { useWatch } from "@web_owlboard/live/watch_hook";
import { BoardGrid } from "@web_owlboard/boards/board_grid";
import { limitedNotice } from "@web_owlboard/boards/limited_notice";
import { PeriodPicker } from "@web_owlboard/boards/period_picker";
import { stepped } from "@web_owlboard/boards/period_steps";
import { CROWDED_BELOW_PX, uncrowded } from "@web_owlboard/boards/embedded/crowding";
const DEFINITIONS = ["owlboard.board", "owlboard.tile"];
const chosenPeriods = /* @__PURE__ */ new WeakMap();
function argumentsOf({ board, record }) {
  return [board, record?.model ?? false, record?.link ?? false];
}
export class EmbeddedBoard extends Component {
  static template = "web_owlboard.EmbeddedBoard";
  static components = { BoardGrid, LiveStatus, PeriodPicker };
  static props = {
    board: [Number, String],
    record: { type: Object, optional: true },
    period: { type: [String, Object], optional: true },
    revision: { type: Number, optional: true }
  };
  turn = 0;
  lastTiles = { wide: [], narrow: [] };
  lastScope = {};
  setup() {
    const period = this.periods.get(this.placeOf(this.props));
    this.state = useState({
      loaded: null,
      failure: "",
      period,
      retries: 0,
      isNarrow: false
    });
    this.watch = useWatch(() => this.load(this.props));
    onMounted(() => void this.load(this.props));
    const root = useRef("root");
    useEffect(
      () => {
        const element = root.el;
        const observer = new ResizeObserver(() => {
          this.state.isNarrow = element.clientWidth < CROWDED_BELOW_PX;
        });
        observer.observe(element);
        return () => observer.disconnect();
      },
      () => []
    );
    onWillUpdateProps((next) => {
      if (this.placeOf(next) !== this.placeOf(this.props)) {
        this.state.period = this.periods.get(this.placeOf(next));
      }
      if (!deepEqual(argumentsOf(next), argumentsOf(this.props))) {
        this.state.failure = "";
        void this.load(next);
      }
    });
  }
  get periods() {
    const { orm } = this.env.services;
    const periods = chosenPeriods.get(orm) ?? /* @__PURE__ */ new Map();
    chosenPeriods.set(orm, periods);
    return periods;
  }
  placeOf(props) {
    return JSON.stringify([argumentsOf(props), props.period]);
  }
  async load(props) {
    const [turn, attempt, asked] = [++this.turn, this.watch.begin(), argumentsOf(props)];
    const orm = this.env.services.orm.silent;
    try {
      const answer = await orm.call("owlboard.board", "read_embedded", asked);
      if (turn === this.turn) {
        attempt.succeeded(DEFINITIONS);
        this.state.failure = "";
        if (!deepEqual(this.state.loaded, { ...answer, asked })) {
          this.state.loaded = markRaw({ ...answer, asked });
        }
      }
    } catch (error) {
      if (turn === this.turn) {
        attempt.failed(error, { isRetried: Boolean(this.loaded) });
        this.state.failure = failureMessage(error);
      }
    }
  }
  get loaded() {
    const { loaded } = this.state;
    return loaded && deepEqual(loaded.asked, argumentsOf(this.props)) ? loaded : null;
  }
  get tiles() {
    const tiles = this.loaded?.board?.tiles ?? [];
    if (tiles !== this.lastTiles.wide) {
      this.lastTiles = { wide: tiles, narrow: uncrowded(tiles) };
    }
    return this.state.isNarrow ? this.lastTiles.narrow : tiles;
  }
  /** The same object for as long as it can be, so that typing in the form redraws no tile. */
  get scope() {
    const { record, revision = 0 } = this.props;
    const board = this.loaded?.board;
    const scope = {
      period: this.state.period ?? this.props.period ?? board?.period,
      compare: board?.compare,
      record,
      revision: revision + this.state.retries
    };
    if (!deepEqual(scope, this.lastScope)) {
      this.lastScope = markRaw(scope);
    }
    return this.lastScope;
  }
  get emptyNotice() {
    const { board, left_out: [first] = [] } = this.loaded ?? {};
    if (!board) {
      return _t("That board no longer exists, or is not shared with you.");
    }
    return first ? _t("No tile of “%(board)s” can be limited to this record. %(reason)s", {
      board: board.name,
      reason: first.reason
    }) : _t("This board has no tiles yet");
  }
  get limitedNotice() {
    return limitedNotice(this.loaded?.board);
  }
  get leftOutNotice() {
    const names = formatList(this.loaded?.left_out.map(({ name }) => name) ?? []);
    return names && _t("Left out, since they cannot be limited to this record: %s.", names);
  }
  get fixedTargetsNotice() {
    const names = formatList(this.loaded?.fixed_targets ?? []);
    return names && _t("Held against the board's target, not one of this record's own: %s.", names);
  }
  setPeriod(period) {
    this.state.period = period;
    this.periods.set(this.placeOf(this.props), period);
  }
  stepPeriod(direction) {
    const { period } = this.scope;
    const next = period && stepped(period, direction, viewerDay());
    if (next) {
      this.setPeriod(next);
    }
  }
}
registry.category("lazy_components").add("owlboard.EmbeddedBoard", EmbeddedBoard);
