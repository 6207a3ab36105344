import { Component, markRaw, onMounted, onWillStart, useEffect, useState } from "@odoo/owl";
import { browser } from "@web/core/browser/browser";
import { router } from "@web/core/browser/router";
import { useHotkey } from "@web/core/hotkeys/hotkey_hook";
import { registry } from "@web/core/registry";
import type { ORM } from "@web/core/orm_service";
import { useDebounced } from "@web/core/utils/timing";
import type { LiveState } from "@web_owlboard/live/monitor";
import { useLiveData, useMonitor } from "@web_owlboard/live/watch_hook";
import { periodWithComparison } from "@web_owlboard/core/comparisons";
import { remember } from "@web_owlboard/loader/location";
import { WALL_SCREEN } from "@web_owlboard/loader/wall_action";
import type { ServiceFactories } from "services";
import { LiveStatus } from "@web_owlboard/live/status/live_status";
import type { Board } from "../types";
import { readBoards } from "./read_boards";
import { enterFullScreen, useWholeScreen } from "./screen_hook";
import { toParams, toSettings } from "./settings";
import type { WallSettings } from "./settings";
import { WallSlide } from "./wall_slide";

const IDLE_MS = 4000;

interface Props {
    params: Record<string, unknown>;
    publish: (state: object) => void;
}

interface Env {
    config: { breadcrumbs: unknown[]; historyBack(): void };
    services: ServiceFactories;
}

export class WallScreen extends Component<Props, Env> {
    static template = "web_owlboard.WallScreen";
    static components = { LiveStatus, WallSlide };
    static props = { params: Object, publish: Function };

    declare settings: WallSettings;
    declare state: { boards: Board[] | null; shownId?: number; isPaused: boolean; isIdle: boolean };
    declare live: LiveState;
    declare screen: { isFull: boolean };
    declare idleSoon: () => void;
    readonly enterFullScreen = enterFullScreen;
    readonly periodWithComparison = periodWithComparison;

    setup() {
        this.settings = toSettings(this.props.params);
        this.state = useState({ boards: null, isPaused: false, isIdle: false });
        this.live = useState(useMonitor().state);
        this.screen = useWholeScreen(() => this.leave());
        this.idleSoon = useDebounced(() => (this.state.isIdle = true), IDLE_MS);
        const load = useLiveData(
            ["owlboard.board", "owlboard.tile"],
            () => readBoards(this.env.services.orm.silent as ORM, this.settings.boardIds),
            (boards) => this.setBoards(boards),
        );
        onWillStart(async () => {
            await load();
            this.publishSettings();
        });
        onMounted(() => this.idleSoon());
        useEffect(
            (isRotating) => {
                const delay = this.settings.seconds * 1000;
                const timer = isRotating
                    ? browser.setTimeout(() => this.turn(1), delay)
                    : undefined;
                return () => browser.clearTimeout(timer);
            },
            () => [this.hasSeveral && !this.state.isPaused, this.board?.id],
        );
        useHotkey("arrowright", () => this.turn(1));
        useHotkey("arrowleft", () => this.turn(-1));
        useHotkey("escape", () => this.leave());
        useHotkey("space", () => this.togglePause(), {
            // On a button, Space presses it.
            isAvailable: (target: HTMLElement) => !target.closest?.("button"),
        });
    }

    private publishSettings() {
        const params = toParams(this.settings);
        this.props.publish(params);
        if ("actionStack" in this.props.params) {
            // Completing the URL must not add to the history, or Back would never get out.
            router.replaceState(params, { sync: true });
        }
    }

    private setBoards(boards: Board[]) {
        if (JSON.stringify(boards) !== JSON.stringify(this.state.boards)) {
            this.state.boards = markRaw(boards);
        }
    }

    get board(): Board | undefined {
        const { boards, shownId } = this.state;
        return boards?.find(({ id }) => id === shownId) ?? boards?.[0];
    }

    get position(): number {
        return this.state.boards?.findIndex(({ id }) => id === this.board?.id) ?? -1;
    }

    get hasSeveral(): boolean {
        return (this.state.boards?.length ?? 0) > 1;
    }

    turn(step: number) {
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
        const apps = services.menu.getApps() as { xmlid: string }[];
        void services.menu.selectMenu(apps.find(({ xmlid }) => xmlid === "web_owlboard.menu_root"));
    }
}

registry.category("lazy_components").add(WALL_SCREEN, WallScreen as typeof Component);
