// Generated from src/boards/board_screen.ts by build.mjs. Do not edit.
import { Component, onWillStart, useRef, useState } from "@odoo/owl";
import { _t } from "@web/core/l10n/translation";
import { router } from "@web/core/browser/router";
import { registry } from "@web/core/registry";
import { useBus, useService } from "@web/core/utils/hooks";
import { useSetupAction } from "@web/search/action_hook";
import { Layout } from "@web/search/layout";
import { useWatch } from "@web_owlboard/live/watch_hook";
import { viewerDay } from "@web_owlboard/live/viewer_day";
import { periodWithComparison } from "@web_owlboard/core/comparisons";
import { PERIOD_FIELD } from "@web_owlboard/tiles/explore/picks";
import { SCREEN } from "@web_owlboard/loader/dashboard_action";
import { remember } from "@web_owlboard/loader/location";
import { navigateTo } from "@web_owlboard/navigation";
import { companyNames } from "@web_owlboard/tiles/explore/scope_notes";
import { BoardGrid } from "@web_owlboard/boards/board_grid";
import { BoardMenu } from "@web_owlboard/boards/board_menu";
import { BoardModel } from "@web_owlboard/boards/board_model";
import { BoardSwitcher } from "@web_owlboard/boards/board_switcher";
import { ComparisonPicker } from "@web_owlboard/boards/comparison_picker";
import { limitedNotice } from "@web_owlboard/boards/limited_notice";
import { ownSettingsBus } from "@web_owlboard/boards/own_settings";
import { useNoPhantomBreadcrumb } from "@web_owlboard/boards/phantom_breadcrumb";
import { choicesFromText, choicesToText, keyOf } from "@web_owlboard/boards/filters/choices";
import { FilterBar } from "@web_owlboard/boards/filters/filter_bar";
import { LiveStatus } from "@web_owlboard/live/status/live_status";
import { PeriodPicker } from "@web_owlboard/boards/period_picker";
import { stepped } from "@web_owlboard/boards/period_steps";
const DEFINITIONS = ["owlboard.board", "owlboard.tile"];
export class BoardScreen extends Component {
  static template = "web_owlboard.BoardScreen";
  static components = {
    BoardGrid,
    BoardMenu,
    BoardSwitcher,
    ComparisonPicker,
    FilterBar,
    Layout,
    LiveStatus,
    PeriodPicker
  };
  static props = {
    className: { type: String, optional: true },
    state: { type: Object, optional: true },
    updateActionState: Function,
    location: Object,
    fromUrl: Boolean,
    firstAnswer: Promise
  };
  periodWithComparison = periodWithComparison;
  companyNames = companyNames;
  leftToEdit = false;
  setup() {
    this.notification = useService("notification");
    this.model = useState(new BoardModel(useService("orm")));
    this.watch = useWatch(() => this.followEdits());
    useBus(ownSettingsBus, "saved", () => this.followEdits());
    useNoPhantomBreadcrumb();
    useSetupAction({
      rootRef: useRef("root"),
      getLocalState: () => ({ ...this.model.location, leftToEdit: this.leftToEdit })
    });
    onWillStart(async () => {
      await this.open(this.props.location, this.props.firstAnswer);
      if (this.props.fromUrl) {
        router.replaceState(this.model.location, { sync: true });
      }
    });
  }
  get limitedNotice() {
    return limitedNotice(this.model.board);
  }
  async open(location, pending) {
    if (!await this.model.open(location, pending)) {
      return;
    }
    const { board, failure } = this.model;
    this.watch.begin().succeeded(board && DEFINITIONS);
    if (location.resId && location.resId !== board?.id && failure === null) {
      this.notification.add(_t("That board no longer exists, or is not shared with you."), {
        type: "warning"
      });
    } else if (board && this.hasLostFilters(location)) {
      this.notification.add(_t("Some filters cannot be used, and were left out."), {
        type: "warning"
      });
    }
    this.env.config.setDisplayName(board?.name ?? _t("Dashboards"));
    this.publishLocation();
  }
  /** Shows what others have made of the board. */
  async followEdits() {
    const { board } = this.model;
    const attempt = this.watch.begin();
    try {
      const answer = await this.model.readAgain();
      attempt.succeeded(board && DEFINITIONS);
      if (board === this.model.board && JSON.stringify(answer.board) !== JSON.stringify(board)) {
        await this.open(this.model.location, Promise.resolve(answer));
      }
    } catch (error) {
      attempt.failed(error);
    }
  }
  hasLostFilters(location) {
    const inUse = this.model.filters.filter(({ values }) => values.length).map(keyOf);
    return choicesFromText(location.filters).some(
      (choice) => choice.values.length && !inUse.includes(keyOf(choice))
    );
  }
  setPeriod(period) {
    this.model.setPeriod(period);
    this.publishLocation();
  }
  /** From the model's period: what is drawn lags behind quick clicks. */
  stepPeriod(direction) {
    const { period } = this.model.scope;
    const next = period && stepped(period, direction, viewerDay());
    if (next) {
      this.setPeriod(next);
    }
  }
  setComparison(compare) {
    this.model.setComparison(compare);
    this.publishLocation();
  }
  async setFilters(choices) {
    if (await this.model.setFilters(choices)) {
      this.publishLocation();
    }
  }
  /** Replaces what was picked in the tile. Picking the same again takes it back. */
  pick({ id: tileId, query }, picks) {
    const { choices } = this.model;
    const picked = picks.map(({ model = query?.model ?? "", field, value }) => {
      return { model, field, values: [value], tileId };
    });
    const before = choices.filter((choice) => choice.tileId === tileId);
    const isDated = picks.some(({ field }) => field === PERIOD_FIELD);
    const others = choices.filter(
      (choice) => choice.tileId !== tileId && !(isDated && choice.field === PERIOD_FIELD)
    );
    const isRepeat = choicesToText(before) === choicesToText(picked);
    return this.setFilters(isRepeat ? others : [...others, ...picked]);
  }
  publishLocation() {
    const { board, location } = this.model;
    this.props.updateActionState(location);
    if (board) {
      remember(location);
    }
  }
  /** Opens edit mode on a board, or on a new one. */
  edit(resId) {
    this.leftToEdit = true;
    void navigateTo({ action: "owlboard_edit", resId });
  }
}
registry.category("lazy_components").add(SCREEN, BoardScreen);
