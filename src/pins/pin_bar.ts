import { Component, markRaw, useEffect, useState } from "@odoo/owl";
import { Dropdown } from "@web/core/dropdown/dropdown";
import { DropdownItem } from "@web/core/dropdown/dropdown_item";
import { _t } from "@web/core/l10n/translation";
import type { ORM } from "@web/core/orm_service";
import { registry } from "@web/core/registry";
import { useService } from "@web/core/utils/hooks";
import { useDrillDown } from "@web_owlboard/core/drill_down_hook";
import type { LiveState } from "@web_owlboard/live/monitor";
import { useLiveData, useMonitor } from "@web_owlboard/live/watch_hook";
import { useResults } from "@web_owlboard/core/results_hook";
import type { Pins } from "@web_owlboard/loader/pin_service";
import { PIN_BAR } from "@web_owlboard/loader/pin_systray";
import type { ServiceFactories } from "services";
import { describeLiveState, LiveStatus } from "@web_owlboard/live/status/live_status";
import { pinQuery, readingOf, scopeOf } from "./pin_reading";
import type { Pin, Reading } from "./pin_reading";

/** As many as the widest navbar shows. The menu has them all. */
const IN_NAVBAR = 3;

export class PinBar extends Component<object, { services: ServiceFactories }> {
    static template = "web_owlboard.PinBar";
    static components = { Dropdown, DropdownItem, LiveStatus };
    static props = {};

    declare pins: Pins;
    declare state: { pins: Pin[] };
    declare live: LiveState;
    declare results: ReturnType<typeof useResults<Pin[]>>;
    declare drillDown: ReturnType<typeof useDrillDown>;

    setup() {
        this.pins = useState(useService("owlboard_pins"));
        this.state = useState({ pins: [] });
        this.live = useState(useMonitor().state);
        this.results = useResults<Pin[]>();
        this.drillDown = useDrillDown();
        const orm = this.env.services.orm.silent as ORM;
        const load = useLiveData(
            ["owlboard.board", "owlboard.tile"],
            () => orm.call("owlboard.pin", "get_pins") as Promise<Pin[]>,
            (pins) => this.show(markRaw(pins)),
        );
        useEffect(
            () => void load(),
            () => [this.pins.revision],
        );
    }

    private show(pins: Pin[]) {
        this.state.pins = pins;
        this.pins.scopes = Object.fromEntries(pins.map((pin) => [pin.id, scopeOf(pin)]));
        void this.results.load(
            pins,
            Object.fromEntries(pins.map((pin) => [pin.id, pinQuery(pin)])),
        );
    }

    get readings(): Reading[] {
        const { answer, failure } = this.results.state;
        // An edited tile takes over once its own figure is there.
        const answered = (pin: Pin) => answer?.subject.find(({ id }) => id === pin.id) ?? pin;
        return this.state.pins
            .filter(({ id }) => this.pins.tileIds.includes(id))
            .map((pin) => readingOf(answered(pin), answer?.results[pin.id], failure));
    }

    get inNavbar(): Reading[] {
        return this.readings.slice(0, IN_NAVBAR);
    }

    get isOutdated(): boolean {
        return this.live.reason !== null;
    }

    /** The screen's width decides which pins are in view, so the menu's button tells of any. */
    get redCount(): number {
        return this.readings.filter(({ light }) => light?.tone === "bad").length;
    }

    get menuLabel(): string {
        const { redCount } = this;
        return redCount ? _t("Pinned figures, %s red", redCount) : _t("Pinned figures");
    }

    summary({ pin, exact, note }: Reading): string {
        const status = this.isOutdated ? describeLiveState(this.live) : null;
        const figure = _t("%(name)s: %(value)s", { name: pin.name, value: exact });
        return [figure, note, status?.label, status?.time].filter(Boolean).join(" · ");
    }

    open({ pin, records }: Reading) {
        if (records) {
            void this.drillDown({ listView: pin.options.list_view, ...records });
        }
    }
}

registry.category("lazy_components").add(PIN_BAR, PinBar as typeof Component);
