// Generated from src/navigation/reading_place.ts by build.mjs. Do not edit.
import { onMounted, onWillUnmount, useRef } from "@odoo/owl";
import { browser } from "@web/core/browser/browser";
import { currentEntry, shownEntry } from "@web_owlboard/navigation/history_entries";
const FIELDS = "input,textarea,select,[contenteditable]";
const storageKey = ({ href }, entry) => "web_owlboard.scroll.".concat(entry?.key).concat(href);
export function rememberedScroll(route) {
  return browser.sessionStorage.getItem(storageKey(route, currentEntry()));
}
export function useReadingPlace(routeOnScreen, wanted) {
  const root = useRef("root");
  let reached;
  const scrollers = () => [root.el, root.el?.querySelector(".o_content")];
  const read = () => JSON.stringify(scrollers().map((el) => [el?.scrollLeft, el?.scrollTop]));
  const focus = (el) => {
    el?.setAttribute("tabindex", "-1");
    el?.focus({ preventScroll: true });
  };
  function scrollTo(scroll) {
    scrollers().forEach((el, at) => el?.scroll(...JSON.parse(scroll)[at] ?? [0, 0]));
    reached = read();
  }
  const observer = new MutationObserver(catchUp);
  function catchUp() {
    if (wanted) {
      scrollTo(wanted);
    }
    if ([document.body, root.el].includes(document.activeElement)) {
      focus(root.el?.querySelector("h1") ?? root.el);
    }
  }
  function stop() {
    wanted = null;
    observer.disconnect();
  }
  function watch() {
    observer.observe(root.el, { childList: true, subtree: true });
  }
  function remember() {
    const scroll = read() === reached && wanted || read();
    browser.sessionStorage.setItem(storageKey(routeOnScreen(), shownEntry()), scroll);
    return scroll;
  }
  onMounted(() => {
    const on = (type, listener) => root.el?.addEventListener(type, listener, true);
    on("click", stop);
    on("input", stop);
    on("scroll", () => read() !== reached && stop());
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
      if (isSamePath ? active?.matches("a") : !isTyping) {
        focus(root.el);
      }
      watch();
    }
  };
}
