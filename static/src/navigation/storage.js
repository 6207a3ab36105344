// Generated from src/navigation/storage.ts by build.mjs. Do not edit.
import { reactive, toRaw, useState } from "@odoo/owl";
import { browser } from "@web/core/browser/browser";
import { user } from "@web/core/user";
import { session } from "@web/session";
const kindOf = (value) => Array.isArray(value) ? "array" : typeof value;
function readOver(initial, key) {
  const state = structuredClone(initial);
  try {
    const stored = Object.entries(JSON.parse(browser.localStorage.getItem(key) ?? "{}"));
    for (const [name, value] of stored) {
      const usual = state[name] ?? null;
      if (usual === null || value !== null && kindOf(value) === kindOf(usual)) {
        Object.assign(state, name !== "__proto__" && { [name]: value });
      }
    }
  } catch {
  }
  return state;
}
function persist(initial, name) {
  const key = "owlboard.".concat(session.db, ".").concat(user.userId, ".").concat(name);
  const state = reactive(readOver(initial, key));
  const watched = reactive(toRaw(state), () => queueMicrotask(write));
  let known = JSON.stringify(watched);
  function write() {
    const text = JSON.stringify(watched);
    try {
      if (text !== known) {
        known = text;
        browser.localStorage.setItem(key, text);
      }
    } catch (error) {
      console.warn('"'.concat(name, '" cannot be stored, and lasts until the page closes.'), error);
    }
  }
  browser.addEventListener("storage", (event) => {
    if (event.key === key || event.key === null) {
      const next = readOver(initial, key);
      Object.keys(state).forEach(
        (part) => part in next || Reflect.deleteProperty(state, part)
      );
      known = JSON.stringify(Object.assign(state, next));
    }
  });
  return state;
}
export function createStore(initial, options = {}) {
  return options.persist ? persist(initial, options.persist) : reactive(initial);
}
const values = /* @__PURE__ */ new Map();
export function useLocalStorage(key, initial) {
  const name = "value.".concat(key);
  const store = values.get(name) ?? persist({ value: initial }, name);
  values.set(name, store);
  return useState(store);
}
