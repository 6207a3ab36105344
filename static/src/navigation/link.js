// Generated from src/navigation/link.ts by build.mjs. Do not edit.
var __freeze = Object.freeze;
var __defProp = Object.defineProperty;
var __template = (cooked, raw) => __freeze(__defProp(cooked, "raw", { value: __freeze(raw || cooked.slice()) }));
var _a;
import { Component, useState, xml } from "@odoo/owl";
import { linkMatch } from "@web_owlboard/navigation/active_link";
import { navigateTo, router } from "@web_owlboard/navigation/navigator";
import { resolve } from "@web_owlboard/navigation/targets";
const NOT_FORWARDED = /^(to|activeClass|exact|replace|slots|on.*|(.*:)?href)$/i;
function attribute(name, value) {
  const isWord = typeof value === "boolean" && name.startsWith("aria-");
  return [name, isWord ? String(value) : value];
}
export class Link extends Component {
  static template = xml(_a || (_a = __template(['<a t-att="this.attributes" t-att-class="this.classes" t-on-click="this.follow"><t t-slot="default"/></a>'])));
  static props = ["to", "*"];
  setup() {
    this.router = useState(router);
  }
  get ariaCurrent() {
    const { to, activeClass, exact } = this.props;
    const route = activeClass && resolve(to).route;
    const match = route && linkMatch(route, this.router.currentRoute);
    return match === "same" ? "page" : match && !exact ? "true" : void 0;
  }
  get classes() {
    const { class: own = "", activeClass } = this.props;
    return this.ariaCurrent ? "".concat(own, " ").concat(activeClass) : own;
  }
  get attributes() {
    const { to, target, rel = "" } = this.props;
    const forwarded = Object.entries(this.props).filter(([name]) => name !== "class" && !NOT_FORWARDED.test(name)).map(([name, value]) => attribute(name, value));
    const protection = target?.toLowerCase() === "_blank" ? ["noopener", "noreferrer"] : [];
    return {
      "aria-current": this.ariaCurrent,
      ...Object.fromEntries(forwarded),
      href: resolve(to).href,
      rel: [.../* @__PURE__ */ new Set([...rel.split(" "), ...protection])].join(" ").trim() || void 0
    };
  }
  follow(event) {
    const { to, replace, target, download, onClick } = this.props;
    const isModified = event.ctrlKey || event.metaKey || event.shiftKey || event.altKey;
    const isElsewhere = target && target !== "_self" || download || download === "";
    const isBackend = Boolean(resolve(to).route);
    if (isModified || event.button || isElsewhere) {
      event.stopPropagation();
      return;
    }
    onClick?.(event);
    if (!isBackend) {
      event.stopPropagation();
    } else if (!event.defaultPrevented) {
      event.preventDefault();
      void navigateTo(to, { replace });
    }
  }
}
