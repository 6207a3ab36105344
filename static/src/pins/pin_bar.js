// Generated from src/pins/pin_bar.ts by build.mjs. Do not edit.
import { Component, markRaw, useEffect, useState } from "@odoo/owl";
import { Dropdown } from "@web/core/dropdown/dropdown";
import { DropdownItem } from "@web/core/dropdown/dropdown_item";
import { _t } from "@web/core/l10n/translation";
import { registry } from "@web/core/registry";
import { useService } from "@web/core/utils/hooks";
import { useDrillDown } from "@web_owlboard/core/drill_down_hook";
import { useLiveData, useMonitor } from "@web_owlboard/live/watch_hook";
import { useResults } from "@web_owlboard/core/results_hook";
import { PIN_BAR } from "@web_owlboard/loader/pin_systray";
import { describeLiveState, LiveStatus } from "@web_owlboard/live/status/live_status";
import { pinQuery, readingOf, scopeOf } from "@web_owlboard/pins/pin_reading";
const IN_NAVBAR = 3;
export class PinBar extends Component {
  static template = "web_owlboard.PinBar";
  static components = { Dropdown, DropdownItem, LiveStatus };
  static props = {};
  setup() {
    this.pins = useState(useService("owlboard_pins"));
    this.state = useState({ pins: [] });
    this.live = useState(useMonitor().state);
    this.results = useResults();
    this.drillDown = useDrillDown();
    const orm = this.env.services.orm.silent;
    const load = useLiveData(
      ["owlboard.board", "owlboard.tile"],
      () => orm.call("owlboard.pin", "get_pins"),
      (pins) => this.show(markRaw(pins))
    );
    useEffect(
      () => void load(),
      () => [this.pins.revision]
    );
  }
  show(pins) {
    this.state.pins = pins;
    this.pins.scopes = Object.fromEntries(pins.map((pin) => [pin.id, scopeOf(pin)]));
    void this.results.load(
      pins,
      Object.fromEntries(pins.map((pin) => [pin.id, pinQuery(pin)]))
    );
  }
  get readings() {
    const { answer, failure } = this.results.state;
    const answered = (pin) => answer?.subject.find(({ id }) => id === pin.id) ?? pin;
    return this.state.pins.filter(({ id }) => this.pins.tileIds.includes(id)).map((pin) => readingOf(answered(pin), answer?.results[pin.id], failure));
  }
  get inNavbar() {
    return this.readings.slice(0, IN_NAVBAR);
  }
  get isOutdated() {
    return this.live.reason !== null;
  }
  /** The screen's width decides which pins are in view, so the menu's button tells of any. */
  get redCount() {
    return this.readings.filter(({ light }) => light?.tone === "bad").length;
  }
  get menuLabel() {
    const { redCount } = this;
    return redCount ? _t("Pinned figures, %s red", redCount) : _t("Pinned figures");
  }
  summary({ pin, exact, note }) {
    const status = this.isOutdated ? describeLiveState(this.live) : null;
    const figure = _t("%(name)s: %(value)s", { name: pin.name, value: exact });
    return [figure, note, status?.label, status?.time].filter(Boolean).join(" · ");
  }
  open({ pin, records }) {
    if (records) {
      void this.drillDown({ listView: pin.options.list_view, ...records });
    }
  }
}
registry.category("lazy_components").add(PIN_BAR, PinBar);
