// Generated from src/navigation/hooks.test.ts by build.mjs. Do not edit.
var __freeze = Object.freeze;
var __defProp = Object.defineProperty;
var __template = (cooked, raw) => __freeze(__defProp(cooked, "raw", { value: __freeze(raw || cooked.slice()) }));
var _a;
import { describe, expect, test } from "@odoo/hoot";
import { animationFrame, Deferred } from "@odoo/hoot-mock";
import { Component, useState, xml } from "@odoo/owl";
import { defineMailModels } from "@mail/../tests/mail_test_helpers";
import {
  makeMockEnv,
  mountWithCleanup,
  patchWithCleanup,
  serverState
} from "@web/../tests/web_test_helpers";
import { assets } from "@web/core/assets";
import { browser } from "@web/core/browser/browser";
import { localization } from "@web/core/l10n/localization";
import { ConnectionLostError, rpcBus } from "@web/core/network/rpc";
import { registry } from "@web/core/registry";
import { session } from "@web/session";
import { readField } from "@web_owlboard/navigation/form_rules";
import { createStore, useAsync, useForm, useLocalStorage, useOnlineStatus } from "@web_owlboard/navigation";
describe.current.tags("desktop");
defineMailModels();
async function use(hook) {
  class User extends Component {
    static template = xml(_a || (_a = __template(['<p t-out="this.stringify(this.result)"/>'])));
    static props = {};
    stringify = JSON.stringify;
    setup() {
      this.result = hook();
    }
  }
  return (await mountWithCleanup(User)).result;
}
const keyOf = (name) => "owlboard.".concat(session.db, ".").concat(serverState.userId, ".").concat(name);
test("useAsync drops a stale answer, and keeps its data through an error", async () => {
  const answers = [new Deferred(), new Deferred(), new Deferred()];
  let asked;
  const state = await use(() => {
    asked = useState({ at: 0 });
    return useAsync(
      () => answers[asked.at],
      () => [asked.at]
    );
  });
  expect(state.loading).toBe(true);
  asked.at = 1;
  await animationFrame();
  answers[1].resolve("new");
  await animationFrame();
  answers[0].resolve("old");
  await animationFrame();
  expect([state.loading, state.data]).toEqual([false, "new"]);
  answers[1] = answers[2];
  answers[2].reject(new Error("Down"));
  await state.refresh();
  expect([state.loading, state.data, state.message]).toEqual([false, "new", "Down"]);
});
test("useLocalStorage keeps changes in place per user, and follows other tabs", async () => {
  const list = await use(() => useLocalStorage("list", []));
  const key = keyOf("value.list");
  for (const item of [1, 2]) {
    list.value.push(item);
    await animationFrame();
  }
  expect(browser.localStorage.getItem(key)).toBe('{"value":[1,2]}');
  browser.localStorage.setItem(key, '{"value":[7]}');
  window.dispatchEvent(new StorageEvent("storage", { key }));
  await animationFrame();
  expect("p").toHaveText('{"value":[7]}');
});
test("a store survives corrupt and full storage", async () => {
  await makeMockEnv();
  for (const text of ["{oops", "null", "7", '{"ids":"x"}', '{"ids":null}']) {
    browser.localStorage.setItem(keyOf("bad"), text);
    expect(createStore({ ids: [1] }, { persist: "bad" }).ids).toEqual([1]);
  }
  const store = createStore({ count: 0 }, { persist: "full" });
  patchWithCleanup(console, { warn: () => expect.step("warned") });
  patchWithCleanup(browser.localStorage, {
    setItem() {
      throw new Error("Full");
    }
  });
  store.count++;
  await animationFrame();
  expect(store.count).toBe(1);
  expect.verifySteps(["warned"]);
});
test("each rule has its message", async () => {
  await makeMockEnv();
  for (const [rules, good, bad, message] of [
    [{ required: true }, 0, " ", /required/],
    [{ type: "integer" }, "", "1.5", /whole/],
    [{ type: "number" }, "1.5", "1,5x", /number/],
    [{ type: "email" }, "a@example.com", "a@", /email/],
    [{ type: "url" }, "https://example.com", "javascript:1", /web address/],
    [{ type: "date" }, "2024-02-29", "2023-02-29", /date/],
    [{ minLength: 2 }, "ab", "😀", /at least 2/],
    [{ maxLength: 1 }, "😀", "ab", /at most 1/],
    [{ min: 0 }, "0", "-1", /lowest value is 0/],
    [{ max: 9 }, 9, "10", /highest value is 9/]
  ]) {
    expect(readField(good, rules).problem).toBe(void 0);
    expect(readField(bad, rules).problem).toMatch(message);
  }
});
const ENGLISH = { decimalPoint: ".", thousandsSep: ",", dateFormat: "MM/dd/yyyy" };
const FRENCH = { decimalPoint: ",", thousandsSep: " ", dateFormat: "dd/MM/yyyy" };
const SPANISH = { ...FRENCH, thousandsSep: "." };
test("numbers and dates are read in the user's format, or refused", async () => {
  await makeMockEnv();
  const [whole, number, date] = ["Enter a whole number.", "Enter a number.", "Enter a date."];
  for (const [format, type, outcomes] of [
    [ENGLISH, "integer", { "1815.0": whole, "1e3": whole, "0x10": whole, "1,5": whole }],
    [ENGLISH, "integer", { " 1,815 ": "1815", "-7": "-7", "007": "007", "-": whole, " ": "" }],
    [ENGLISH, "integer", { 2147483648: "The highest value is 2147483647." }],
    [ENGLISH, "number", { "1,5": number, "1.5,5": number, ".": number, Infinity: number }],
    [ENGLISH, "number", { "1,00,000.5": "100000.5", "1.50": "1.50", "1e3": "1000" }],
    [FRENCH, "number", { "1,5": "1.5", "1.5": "1.5", "1 234,5": "1234.5", "1,5,5": number }],
    [FRENCH, "integer", { "1 815": "1815", "1,815": whole }],
    [SPANISH, "number", { "1.500": "1500", "1.5": "1.5", "0.125": "0.125", ",5": "0.5" }],
    [{ ...FRENCH, thousandsSep: false }, "number", { "1234,5": "1234.5" }],
    [ENGLISH, "date", { "02/03/2024": "2024-02-03", "02/30/2024": date, soon: date }],
    [FRENCH, "date", { "2/3/2024": "2024-03-02", "2012-01-02": "2012-01-02" }]
  ]) {
    Object.assign(localization, format);
    const read = Object.keys(outcomes).map((text) => {
      const { value, problem } = readField(text, { type });
      return [text, problem ?? value];
    });
    expect(Object.fromEntries(read)).toEqual(outcomes);
  }
  Object.assign(localization, SPANISH);
  expect(readField(1.125, { type: "integer" }).problem).toBe(whole);
  expect(readField("0,4", { min: 0.5 }).problem).toBe("The lowest value is 0,5.");
  expect(readField("3/3/2024", { type: "date", max: "2024-03-02" }).problem).toBe(
    "The highest value is 02/03/2024."
  );
});
test("useForm keeps what was typed, and hands on what the server takes", async () => {
  const number = { type: "number" };
  const form = await use(
    () => useForm({
      initial: { text: "", amount: 0, untouched: "1.125", day: "", note: "" },
      rules: {
        text: { ...number, check: (value) => void expect.step(value) },
        amount: number,
        untouched: number,
        day: { type: "date" }
      },
      onSubmit: (values) => expect.step(values)
    })
  );
  Object.assign(localization, SPANISH);
  const typed = { text: "1.500", amount: "1,5", day: "31/12/2024", note: " 1,5" };
  Object.entries(typed).forEach(([name, value]) => form.set(name, value));
  const sent = { text: "1500", amount: 1.5, untouched: "1.125", day: "2024-12-31", note: " 1,5" };
  expect([await form.submit(), form.dirty]).toEqual([true, false]);
  form.reset();
  await form.submit();
  expect.verifySteps(["1500", sent, "1500", sent]);
  expect(form.values).toEqual({ ...typed, untouched: "1.125" });
});
test("a broken rule shows at once, and `check` gets a file as it is", async () => {
  const scan = new File([], "scan.pdf");
  const form = await use(
    () => useForm({
      initial: { year: "", scan: null },
      rules: {
        year: { type: "integer" },
        scan: { check: (it) => void expect.step(it.name) }
      },
      onSubmit() {
      }
    })
  );
  form.set("scan", scan);
  form.set("year", "1815.0");
  void form.validate();
  expect(form.errors).toEqual({ year: "Enter a whole number." });
  expect.verifySteps(["scan.pdf"]);
});
test("a form opens while its rules cannot be fetched, and a submit tries again", async () => {
  const forms = registry.category("owlboard_forms");
  let isOffline = true;
  forms.remove("readField");
  patchWithCleanup(assets, {
    async loadBundle(name) {
      expect.step(name);
      if (isOffline) {
        throw new Error("No connection");
      }
      forms.add("readField", readField);
    }
  });
  const form = await use(
    () => useForm({
      initial: { year: "1,815" },
      rules: { year: { type: "integer" } },
      onSubmit: ({ year }) => expect.step(year)
    })
  );
  expect([await form.submit(), form.submitError]).toEqual([false, "No connection"]);
  isOffline = false;
  expect([await form.submit(), await form.submit()]).toEqual([true, true]);
  expect.verifySteps([...Array(3).fill("web_owlboard.assets_forms"), "1815", "1815"]);
});
test("useForm submits once, only what is valid, and loses nothing on a failure", async () => {
  let saving = new Deferred();
  const form = await use(
    () => useForm({
      initial: { slug: "a" },
      rules: { slug: { check: async (slug) => slug === "taken" ? "Taken" : void 0 } },
      onSubmit: ({ slug }) => (expect.step(slug), saving)
    })
  );
  form.set("slug", "taken");
  expect([await form.submit(), form.errors.slug, form.dirty]).toEqual([false, "Taken", true]);
  form.set("slug", "free");
  const submissions = [form.submit(), form.submit()];
  await animationFrame();
  expect([form.submitting, form.errors]).toEqual([true, {}]);
  saving.reject(new Error("Down"));
  expect(await Promise.all(submissions)).toEqual([false, false]);
  expect([form.submitError, form.values.slug, form.dirty]).toEqual(["Down", "free", true]);
  saving = null;
  expect([await form.submit(), form.dirty]).toEqual([true, false]);
  expect.verifySteps(["free", "free"]);
});
test("useOnlineStatus follows the browser and the server", async () => {
  const status = await use(useOnlineStatus);
  const seen = [status.online];
  for (const type of ["offline", "online"]) {
    window.dispatchEvent(new Event(type));
    seen.push(status.online);
  }
  for (const error of [new ConnectionLostError("/"), void 0]) {
    rpcBus.trigger("RPC:RESPONSE", { data: { params: {} }, settings: {}, error });
    seen.push(status.online);
  }
  expect(seen).toEqual([true, false, true, false, true]);
});
