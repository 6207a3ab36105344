// Where the reader is on an app's page: the scroll and the focus.
import { onMounted, onWillUnmount, useRef } from "@odoo/owl";
import { browser } from "@web/core/browser/browser";
import { currentEntry, shownEntry } from "./history_entries";
import type { Route } from "./types";

/** The left and top of each element that may scroll, as JSON. */
export type Scroll = string;

export interface ReadingPlace {
    /** Notes the scroll of the page on screen for its entry in the history, and gives it. */
    remember(): Scroll;
    /** Takes the reader to where they were on the next page, or to its top. */
    turnPage(scroll: Scroll | null, isSamePath: boolean): void;
}

const FIELDS = "input,textarea,select,[contenteditable]";

const storageKey = ({ href }: Route, entry?: { key: string } | null) =>
    `web_owlboard.scroll.${entry?.key}${href}`;

/** Where the reader left the entry that the address bar is at. */
export function rememberedScroll(route: Route): Scroll | null {
    return browser.sessionStorage.getItem(storageKey(route, currentEntry()));
}

/** For the component whose element has the reference `root`. `wanted` is its first scroll. */
export function useReadingPlace(routeOnScreen: () => Route, wanted?: Scroll | null): ReadingPlace {
    const root = useRef<HTMLElement>("root");
    let reached: Scroll;
    // On a phone Odoo scrolls the whole action, and elsewhere its content.
    const scrollers = () => [root.el, root.el?.querySelector(".o_content")];
    const read = () => JSON.stringify(scrollers().map((el) => [el?.scrollLeft, el?.scrollTop]));
    const focus = (el?: HTMLElement | null) => {
        el?.setAttribute("tabindex", "-1");
        el?.focus({ preventScroll: true });
    };

    function scrollTo(scroll: Scroll) {
        scrollers().forEach((el, at) => el?.scroll(...(JSON.parse(scroll)[at] ?? [0, 0])));
        reached = read();
    }

    // A page may get its height and its heading late, so this goes on until the reader acts.
    const observer = new MutationObserver(catchUp);

    function catchUp() {
        if (wanted) {
            scrollTo(wanted);
        }
        if ([document.body, root.el].includes(document.activeElement as HTMLElement)) {
            focus(root.el?.querySelector("h1") ?? root.el);
        }
    }

    function stop() {
        wanted = null;
        observer.disconnect();
    }

    function watch() {
        observer.observe(root.el as HTMLElement, { childList: true, subtree: true });
    }

    function remember() {
        // The event of the reader's last scroll may still be on its way.
        const scroll = (read() === reached && wanted) || read();
        browser.sessionStorage.setItem(storageKey(routeOnScreen(), shownEntry()), scroll);
        return scroll;
    }

    onMounted(() => {
        const on = (type: string, listener: () => void) =>
            root.el?.addEventListener(type, listener, true);
        on("click", stop);
        on("input", stop);
        on("scroll", () => read() !== reached && stop());
        // An image grows with no change of the DOM.
        on("load", () => wanted && scrollTo(wanted));
        catchUp();
        watch();
    });
    onWillUnmount(() => {
        remember();
        stop();
    });

    return {
        remember,
        turnPage(scroll, isSamePath) {
            const active = document.activeElement;
            const isTyping = active?.matches(FIELDS);
            wanted = scroll;
            if (scroll || !(isSamePath && isTyping)) {
                scrollTo(scroll ?? "[]");
            }
            // A control that changes the query keeps the focus. A link leads away from itself.
            if (isSamePath ? active?.matches("a") : !isTyping) {
                focus(root.el);
            }
            watch();
        },
    };
}
