import { describe, expect, test } from "@odoo/hoot";
import { animationFrame, Deferred } from "@odoo/hoot-mock";
import { Component, useState, xml } from "@odoo/owl";
import { defineMailModels } from "@mail/../tests/mail_test_helpers";
import {
    makeMockEnv,
    mountWithCleanup,
    patchWithCleanup,
    serverState,
} from "@web/../tests/web_test_helpers";
import { browser } from "@web/core/browser/browser";
import { ConnectionLostError, rpcBus } from "@web/core/network/rpc";
import { session } from "@web/session";
import { ruleProblem } from "./form_rules";
import { createStore, useAsync, useForm, useLocalStorage, useOnlineStatus } from "./index";

describe.current.tags("desktop");
defineMailModels();

async function use(hook) {
    class User extends Component {
        static template = xml`<p t-out="this.stringify(this.result)"/>`;
        static props = {};
        stringify = JSON.stringify;
        setup() {
            this.result = hook();
        }
    }
    return (await mountWithCleanup(User)).result;
}

const keyOf = (name) => `owlboard.${session.db}.${serverState.userId}.${name}`;

test("useAsync drops a stale answer, and keeps its data through an error", async () => {
    const answers = [new Deferred(), new Deferred(), new Deferred()];
    let asked;
    const state = await use(() => {
        asked = useState({ at: 0 });
        return useAsync(
            () => answers[asked.at],
            () => [asked.at],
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
    expect(browser.localStorage.getItem(key)).toBe(`{"value":[1,2]}`);
    browser.localStorage.setItem(key, `{"value":[7]}`);
    window.dispatchEvent(new StorageEvent("storage", { key }));
    await animationFrame();
    expect("p").toHaveText(`{"value":[7]}`);
});

test("a store survives corrupt and full storage", async () => {
    await makeMockEnv();
    for (const text of ["{oops", "null", "7", `{"ids":"x"}`, `{"ids":null}`]) {
        browser.localStorage.setItem(keyOf("bad"), text);
        expect(createStore({ ids: [1] }, { persist: "bad" }).ids).toEqual([1]);
    }
    const store = createStore({ count: 0 }, { persist: "full" });
    patchWithCleanup(console, { warn: () => expect.step("warned") });
    patchWithCleanup(browser.localStorage, {
        setItem() {
            throw new Error("Full");
        },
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
        [{ max: 9 }, 9, "10", /highest value is 9/],
    ]) {
        expect(ruleProblem(good, rules)).toBe(undefined);
        expect(ruleProblem(bad, rules)).toMatch(message);
    }
});

test("useForm submits once, only what is valid, and loses nothing on a failure", async () => {
    let saving = new Deferred();
    const form = await use(() =>
        useForm({
            initial: { slug: "a" },
            rules: { slug: { check: async (slug) => (slug === "taken" ? "Taken" : undefined) } },
            onSubmit: ({ slug }) => (expect.step(slug), saving),
        }),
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
    for (const error of [new ConnectionLostError("/"), undefined]) {
        rpcBus.trigger("RPC:RESPONSE", { data: { params: {} }, settings: {}, error });
        seen.push(status.online);
    }
    expect(seen).toEqual([true, false, true, false, true]);
});
