// Generated from src/navigation/app_action.ts by build.mjs. Do not edit.
import { Component, onMounted, onWillStart, onWillUnmount } from "@odoo/owl";
import { markRaw, status, useChildSubEnv, useState } from "@odoo/owl";
import { browser } from "@web/core/browser/browser";
import { router as odooRouter } from "@web/core/browser/router";
import { _t } from "@web/core/l10n/translation";
import { registry } from "@web/core/registry";
import { CallbackRecorder, useSetupAction } from "@web/search/action_hook";
import { Layout } from "@web/search/layout";
import { failureMessage } from "@web_owlboard/core/failures";
import { ErrorBoundary } from "@web_owlboard/navigation/error_boundary";
import { admit } from "@web_owlboard/navigation/guards";
import { Link } from "@web_owlboard/navigation/link";
import { arrive, currentRoute, enter, navigateTo, travel } from "@web_owlboard/navigation/navigator";
import { rememberedScroll, useReadingPlace } from "@web_owlboard/navigation/reading_place";
import { addRouteTable, appRoute, chainOf, componentsOf, urlValue } from "@web_owlboard/navigation/route_tables";
import { shared } from "@web_owlboard/navigation/shared";
import { isInAddressBar, useUrlFollower } from "@web_owlboard/navigation/url_follower";
class Outlet extends Component {
  static template = "web_owlboard.Outlet";
  static components = { ErrorBoundary, Outlet };
  static props = ["route", "components"];
}
class AppAction extends Component {
  static template = "web_owlboard.AppAction";
  static components = { Layout, Link, Outlet };
  static props = ["*"];
  static path = "";
  static displayName = "";
  /** Pages register with the app and not with Odoo, so that a change of page asks them too. */
  leaveGuards = new CallbackRecorder();
  setup() {
    this.app = this.constructor.path;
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
      getLocalState: () => ({ route: urlValue(this.state.screen.route), scroll: remember() })
    });
    onWillStart(() => this.start(route));
    onMounted(() => shared.openApp = this);
    onWillUnmount(() => shared.openApp === this && (shared.openApp = void 0));
  }
  get storageKey() {
    return "web_owlboard.route.".concat(this.app);
  }
  firstLocation() {
    const { state, action } = this.props;
    const isRebuilt = action.params?.actionStack && odooRouter.current.action !== this.app;
    const { route } = state ?? action.params ?? {};
    return route ?? (isRebuilt && !state ? browser.sessionStorage.getItem(this.storageKey) : "");
  }
  async start(asked) {
    const isAdmitted = shared.admitted?.href === asked.href;
    const screen = { route: asked, components: [] };
    shared.admitted = void 0;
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
      return;
    }
    this.display(screen);
    arrive(screen.route);
    if (isInAddressBar(asked) && screen.route.href !== asked.href) {
      odooRouter.replaceState({ route: urlValue(screen.route) }, { sync: true });
    }
  }
  /** Waits for the mounting, since Odoo replaces only an action that it shows. */
  redirectOut(to) {
    const leave = () => to && shared.openApp === this && travel((isStale) => enter(to, { replace: true }, isStale));
    this.env.bus.addEventListener("ACTION_MANAGER:UI-UPDATED", leave, { once: true });
  }
  shows({ app, path }) {
    const { route, components } = this.state.screen;
    return components.length > 0 && app === route.app && path === route.path;
  }
  display(screen) {
    const { route } = screen;
    const { title } = chainOf(route).findLast((it) => it.title) ?? {};
    const keepsTitle = this.shows(route) && typeof title !== "function";
    this.state.screen = markRaw(screen);
    this.props.updateActionState({ route: urlValue(route) });
    browser.sessionStorage.setItem(this.storageKey, urlValue(route) ?? "");
    if (!keepsTitle) {
      const text = typeof title === "function" ? title(route) : title;
      const { displayName } = this.constructor;
      this.env.config.setDisplayName(String(text ?? this.props.action.name ?? displayName));
    }
  }
  async show(route, { replace }, isStale) {
    const components = await componentsOf(route);
    const isSamePage = this.shows(route);
    if (isStale() || !(isSamePage || await this.pagesAgree({})) || isStale()) {
      return false;
    }
    this.place.remember();
    const scroll = isInAddressBar(route) ? rememberedScroll(route) : null;
    const titleBefore = document.title;
    this.display({ route, components });
    const { title } = document;
    document.title = titleBefore;
    odooRouter[replace ? "replaceState" : "pushState"]({}, { sync: true });
    document.title = title;
    this.place.turnPage(scroll, isSamePage);
    return true;
  }
  async pagesAgree(options) {
    const answers = this.leaveGuards.callbacks.map((ask) => ask(options));
    return !(await Promise.all(answers)).includes(false);
  }
  retry() {
    return navigateTo(this.state.screen.route, { replace: true });
  }
}
export function defineApp({ path, name, routes }) {
  addRouteTable(path, routes);
  class App extends AppAction {
    static path = path;
    static displayName = name;
  }
  registry.category("actions").add(path, App);
}
