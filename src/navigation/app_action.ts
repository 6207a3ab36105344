import { Component, onMounted, onWillStart, onWillUnmount } from "@odoo/owl";
import { markRaw, status, useChildSubEnv, useState } from "@odoo/owl";
import type { ComponentConstructor } from "@odoo/owl";
import { browser } from "@web/core/browser/browser";
import { router as odooRouter } from "@web/core/browser/router";
import { _t } from "@web/core/l10n/translation";
import { registry } from "@web/core/registry";
import { CallbackRecorder, useSetupAction } from "@web/search/action_hook";
import { Layout } from "@web/search/layout";
import { failureMessage } from "../core/failures";
import { ErrorBoundary } from "./error_boundary";
import { admit } from "./guards";
import { Link } from "./link";
import { arrive, currentRoute, enter, navigateTo, travel } from "./navigator";
import { rememberedScroll, useReadingPlace } from "./reading_place";
import type { ReadingPlace, Scroll } from "./reading_place";
import { addRouteTable, appRoute, chainOf, componentsOf, urlValue } from "./route_tables";
import { shared } from "./shared";
import type { Destination } from "./targets";
import type { NavigationOptions, Route, RouteDefinition } from "./types";
import { isInAddressBar, useUrlFollower } from "./url_follower";

interface Props {
    action: { name?: string; params?: { route?: unknown; actionStack?: unknown } };
    state?: { route?: string; scroll?: Scroll };
    updateActionState(state: { route?: string }): void;
}

interface Screen {
    route: Route;
    /** The layouts, outermost first, and the page. */
    components: ComponentConstructor[];
    /** Why the first page cannot be shown. */
    problem?: string;
}

class Outlet extends Component<Screen> {
    static template = "web_owlboard.Outlet";
    static components = { ErrorBoundary, Outlet };
    static props = ["route", "components"];
}

/** The client action of an app: it shows the page that the URL names. */
class AppAction extends Component<Props> {
    static template = "web_owlboard.AppAction";
    static components = { Layout, Link, Outlet };
    static props = ["*"];
    static path = "";
    static displayName = "";

    declare app: string;
    declare state: { screen: Screen };
    declare private place: ReadingPlace;
    /** Pages register with the app and not with Odoo, so that a change of page asks them too. */
    private readonly leaveGuards = new CallbackRecorder();

    setup() {
        this.app = (this.constructor as typeof AppAction).path;
        const route = appRoute(this.app, this.firstLocation());
        this.state = useState({ screen: { route, components: [] } });
        useChildSubEnv({ __beforeLeave__: this.leaveGuards });
        useUrlFollower((options) => this.pagesAgree(options));
        const scroll = isInAddressBar(route) ? rememberedScroll(route) : this.props.state?.scroll;
        this.place = useReadingPlace(() => this.state.screen.route, scroll);
        const { remember } = this.place;
        useSetupAction({
            beforeUnload: remember,
            // For the breadcrumb, which makes a new entry in the history.
            getLocalState: () => ({ route: urlValue(this.state.screen.route), scroll: remember() }),
        });
        onWillStart(() => this.start(route));
        onMounted(() => (shared.openApp = this));
        onWillUnmount(() => shared.openApp === this && (shared.openApp = undefined));
    }

    private get storageKey() {
        return `web_owlboard.route.${this.app}`;
    }

    private firstLocation(): unknown {
        const { state, action } = this.props;
        // A URL holds the query of its last action alone, so a breadcrumb made from one has none.
        const isRebuilt = action.params?.actionStack && odooRouter.current.action !== this.app;
        const { route } = state ?? action.params ?? {};
        return (
            route ?? (isRebuilt && !state ? browser.sessionStorage.getItem(this.storageKey) : "")
        );
    }

    private async start(asked: Route) {
        const isAdmitted = shared.admitted?.href === asked.href;
        const screen: Screen = { route: asked, components: [] };
        shared.admitted = undefined;
        try {
            const first = { href: asked.href, route: asked };
            const to = isAdmitted ? first : await admit(first, currentRoute(), () => false);
            if (to?.route?.app === this.app) {
                screen.route = to.route;
                screen.components = await componentsOf(to.route);
            } else {
                screen.problem = _t("This page is not available to you.");
                this.redirectOut(to);
            }
        } catch (error) {
            screen.problem = failureMessage(error);
        }
        if (status(this) !== "new") {
            // A later move has taken its place.
            return;
        }
        this.display(screen);
        arrive(screen.route);
        if (isInAddressBar(asked) && screen.route.href !== asked.href) {
            // A redirect must not add to the history, or Back would never get past it.
            odooRouter.replaceState({ route: urlValue(screen.route) }, { sync: true });
        }
    }

    /** Waits for the mounting, since Odoo replaces only an action that it shows. */
    private redirectOut(to: Destination | null) {
        const leave = () =>
            to &&
            shared.openApp === this &&
            travel((isStale) => enter(to, { replace: true }, isStale));
        this.env.bus.addEventListener("ACTION_MANAGER:UI-UPDATED", leave, { once: true });
    }

    shows({ app, path }: Route): boolean {
        const { route, components } = this.state.screen;
        return components.length > 0 && app === route.app && path === route.path;
    }

    private display(screen: Screen) {
        const { route } = screen;
        const { title } = chainOf(route).findLast((it) => it.title) ?? {};
        // The page may have named itself since.
        const keepsTitle = this.shows(route) && typeof title !== "function";
        this.state.screen = markRaw(screen);
        this.props.updateActionState({ route: urlValue(route) });
        browser.sessionStorage.setItem(this.storageKey, urlValue(route) ?? "");
        if (!keepsTitle) {
            const text = typeof title === "function" ? title(route) : title;
            const { displayName } = this.constructor as typeof AppAction;
            this.env.config.setDisplayName(String(text ?? this.props.action.name ?? displayName));
        }
    }

    async show(route: Route, { replace }: NavigationOptions, isStale: () => boolean) {
        const components = await componentsOf(route);
        const isSamePage = this.shows(route);
        if (isStale() || !(isSamePage || (await this.pagesAgree({}))) || isStale()) {
            return false;
        }
        this.place.remember();
        const scroll = isInAddressBar(route) ? rememberedScroll(route) : null;
        const titleBefore = document.title;
        this.display({ route, components });
        // The history entry that is left keeps the title that it has at this moment.
        const { title } = document;
        document.title = titleBefore;
        odooRouter[replace ? "replaceState" : "pushState"]({}, { sync: true });
        document.title = title;
        this.place.turnPage(scroll, isSamePage);
        return true;
    }

    private async pagesAgree(options: object): Promise<boolean> {
        const answers = this.leaveGuards.callbacks.map((ask) => ask(options));
        return !(await Promise.all(answers)).includes(false);
    }

    retry() {
        return navigateTo(this.state.screen.route, { replace: true });
    }
}

export interface AppDefinition {
    /** The app opens at `/odoo/<path>`, and this is the tag of its client action. */
    path: string;
    name: string;
    routes: RouteDefinition[];
}

/** Registers a client action with several pages. */
export function defineApp({ path, name, routes }: AppDefinition): void {
    addRouteTable(path, routes);
    class App extends AppAction {
        static path = path;
        static displayName = name;
    }
    registry.category("actions").add(path, App as typeof Component);
}
