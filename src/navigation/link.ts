import { Component, useState, xml } from "@odoo/owl";
import { linkMatch } from "./active_link";
import { navigateTo, router } from "./navigator";
import type { Router } from "./navigator";
import { resolve } from "./targets";
import type { Target } from "./types";

export interface LinkProps {
    to: Target;
    class?: string;
    /** Added while the target, or a path below it, is on screen. */
    activeClass?: string;
    /** Paths below the target, and other queries, do not count as active. */
    exact?: boolean;
    replace?: boolean;
    /** Runs before a plain click navigates, and can prevent it. */
    onClick?: (event: MouseEvent) => void;
    target?: string;
    rel?: string;
    title?: string;
    download?: string | boolean;
    hreflang?: string;
    type?: string;
    ping?: string;
    referrerpolicy?: string;
    media?: string;
    /** Any other is set on the element. */
    [attribute: string]: unknown;
}

// An inline handler would run text as code, and `href` would pass the check of `to`.
const NOT_FORWARDED = /^(to|activeClass|exact|replace|slots|on.*|(.*:)?href)$/i;

function attribute(name: string, value: unknown) {
    const isWord = typeof value === "boolean" && name.startsWith("aria-");
    return [name, isWord ? String(value) : value];
}

/** A real `<a>`, which opens a backend target without a reload. */
export class Link extends Component<LinkProps> {
    static template: string = xml`<a t-att="this.attributes" t-att-class="this.classes" t-on-click="this.follow"><t t-slot="default"/></a>`;
    static props: string[] = ["to", "*"];

    declare private router: Router;

    setup(): void {
        this.router = useState(router);
    }

    private get ariaCurrent() {
        const { to, activeClass, exact } = this.props;
        const route = activeClass && resolve(to).route;
        const match = route && linkMatch(route, this.router.currentRoute);
        return match === "same" ? "page" : match && !exact ? "true" : undefined;
    }

    get classes(): string {
        const { class: own = "", activeClass } = this.props;
        return this.ariaCurrent ? `${own} ${activeClass}` : own;
    }

    get attributes(): Record<string, unknown> {
        const { to, target, rel = "" } = this.props;
        const forwarded = Object.entries(this.props)
            .filter(([name]) => name !== "class" && !NOT_FORWARDED.test(name))
            .map(([name, value]) => attribute(name, value));
        const protection = target?.toLowerCase() === "_blank" ? ["noopener", "noreferrer"] : [];
        return {
            "aria-current": this.ariaCurrent,
            ...Object.fromEntries(forwarded),
            href: resolve(to).href,
            rel: [...new Set([...rel.split(" "), ...protection])].join(" ").trim() || undefined,
        };
    }

    follow(event: MouseEvent): void {
        const { to, replace, target, download, onClick } = this.props;
        const isModified = event.ctrlKey || event.metaKey || event.shiftKey || event.altKey;
        const isElsewhere = (target && target !== "_self") || download || download === "";
        const isBackend = Boolean(resolve(to).route);
        if (isModified || event.button || isElsewhere) {
            // Or Odoo's own listener would open it in this tab.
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
