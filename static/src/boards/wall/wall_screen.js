// Generated from src/boards/wall/wall_screen.ts by build.mjs. Do not edit.
import { Component, markRaw, onMounted, onWillStart, useEffect, useState } from "@odoo/owl";
import { browser } from "@web/core/browser/browser";
import { router } from "@web/core/browser/router";
import { useHotkey } from "@web/core/hotkeys/hotkey_hook";
import { registry } from "@web/core/registry";
import { useDebounced } from "@web/core/utils/timing";
import { useLiveData, useMonitor } from "@web_owlboard/live/watch_hook";
import { periodWithComparison } from "@web_owlboard/core/comparisons";
import { remember } from "@web_owlboard/loader/location";
import { WALL_SCREEN } from "@web_owlboard/loader/wall_action";
import { LiveStatus } from "@web_owlboard/live/status/live_status";
import { readBoards } from "@web_owlboard/boards/wall/read_boards";
import { enterFullScreen, useWholeScreen } from "@web_owlboard/boards/wall/screen_hook";
import { toParams, toSettings } from "@web_owlboard/boards/wall/settings";
import { WallSlide } from "@web_owlboard/boards/wall/wall_slide";
const IDLE_MS = 4e3;
export class WallScreen extends Component {
  static template = "web_owlboard.WallScreen";
  static components = { LiveStatus, WallSlide };
  static props = { params: Object, publish: Function };
  enterFullScreen = enterFullScreen;
  periodWithComparison = periodWithComparison;
  setup() {
    this.settings = toSettings(this.props.params);
    this.state = useState({ boards: null, isPaused: false, isIdle: false });
    this.live = useState(useMonitor().state);
    this.screen = useWholeScreen(() => this.leave());
    this.idleSoon = useDebounced(() => this.state.isIdle = true, IDLE_MS);
    const load = useLiveData(
      ["owlboard.board", "owlboard.tile"],
      () => readBoards(this.env.services.orm.silent, this.settings.boardIds),
      (boards) => this.setBoards(boards)
    );
    onWillStart(async () => {
      await load();
      this.publishSettings();
    });
    onMounted(() => this.idleSoon());
    useEffect(
      (isRotating) => {
        const delay = this.settings.seconds * 1e3;
        const timer = isRotating ? browser.setTimeout(() => this.turn(1), delay) : void 0;
        return () => browser.clearTimeout(timer);
      },
      () => [this.hasSeveral && !this.state.isPaused, this.board?.id]
    );
    useHotkey("arrowright", () => this.turn(1));
    useHotkey("arrowleft", () => this.turn(-1));
    useHotkey("escape", () => this.leave());
    useHotkey("space", () => this.togglePause(), {
      // On a button, Space presses it.
      isAvailable: (target) => !target.closest?.("button")
    });
  }
  publishSettings() {
    const params = toParams(this.settings);
    this.props.publish(params);
    if ("actionStack" in this.props.params) {
      router.replaceState(params, { sync: true });
    }
  }
  setBoards(boards) {
    if (JSON.stringify(boards) !== JSON.stringify(this.state.boards)) {
      this.state.boards = markRaw(boards);
    }
  }
  get board() {
    const { boards, shownId } = this.state;
    return boards?.find(({ id }) => id === shownId) ?? boards?.[0];
  }
  get position() {
    return this.state.boards?.findIndex(({ id }) => id === this.board?.id) ?? -1;
  }
  get hasSeveral() {
    return (this.state.boards?.length ?? 0) > 1;
  }
  turn(step) {
    const boards = this.state.boards ?? [];
    this.state.shownId = boards.at((this.position + step) % boards.length)?.id;
  }
  togglePause() {
    this.state.isPaused = !this.state.isPaused;
  }
  wake() {
    this.state.isIdle = false;
    this.idleSoon();
  }
  leave() {
    const { config, services } = this.env;
    if (config.breadcrumbs.length > 1) {
      config.historyBack();
      return;
    }
    remember({ resId: this.board?.id });
    const apps = services.menu.getApps();
    void services.menu.selectMenu(apps.find(({ xmlid }) => xmlid === "web_owlboard.menu_root"));
  }
}
registry.category("lazy_components").add(WALL_SCREEN, WallScreen);
