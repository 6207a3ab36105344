// Generated from src/navigation/link.test.ts by build.mjs. Do not edit.
var __freeze = Object.freeze;
var __defProp = Object.defineProperty;
var __template = (cooked, raw) => __freeze(__defProp(cooked, "raw", { value: __freeze(raw || cooked.slice()) }));
var _a;
import { describe, expect, test } from "@odoo/hoot";
import { queryAll, queryAllAttributes, queryOne } from "@odoo/hoot-dom";
import { Component, xml } from "@odoo/owl";
import {
  contains,
  mockService,
  mountView,
  mountWithCleanup,
  pagerNext
} from "@web/../tests/web_test_helpers";
import { browser } from "@web/core/browser/browser";
import { address, defineBackend, openApp, page, settle } from "@web_owlboard/../tests/unit/navigation/app.test_helpers";
import { Link, navigateTo } from "@web_owlboard/navigation";
describe.current.tags("desktop");
defineBackend();
async function mountLinks(links) {
  class Links extends Component {
    static template = xml(_a || (_a = __template(['<nav><Link t-foreach="this.props.links" t-as="link" t-key="link_index" t-props="link">Go</Link></nav>'])));
    static components = { Link };
    static props = ["links"];
  }
  await mountWithCleanup(Links, { props: { links } });
}
function isLeftToBrowser(link, init = {}) {
  const event = new MouseEvent("click", { bubbles: true, cancelable: true, ...init });
  let isLeft;
  const last = () => {
    isLeft = !event.defaultPrevented && event.cancelBubble;
    event.preventDefault();
  };
  link.addEventListener("click", last, { once: true });
  link.dispatchEvent(event);
  return isLeft;
}
test("each kind of target has a real href, and attributes are forwarded", async () => {
  const more = { id: "a", "aria-hidden": false, "data-x": "1", hreflang: "fr", style: "top: 0" };
  await mountLinks([
    { to: { resModel: "pet", resId: 1 }, ...more, onmouseover: "alert(1)", HREF: "data:," },
    { to: { action: "zoo.pets", resId: 2 }, target: "_blank", rel: "me noopener" },
    { to: { type: "ir.actions.client", tag: "wall" } },
    { to: "mailto:a@example.com" }
  ]);
  expect(queryAllAttributes("nav a", "href")).toEqual([
    "/odoo/m-pet/1",
    "/odoo/action-zoo.pets/2",
    "/odoo/wall",
    "mailto:a@example.com"
  ]);
  expect(queryOne("#a").getAttributeNames().sort()).toEqual(
    [...Object.keys(more), "href"].sort()
  );
  expect("#a").toHaveAttribute("aria-hidden", "false");
  expect("[target]").toHaveAttribute("rel", "me noopener noreferrer");
});
test("a script never becomes an href", async () => {
  const scripts = [
    "javascript:alert(1)",
    " JaVaScRiPt:alert(1)",
    "java	scr\nipt:alert(1)",
    "javascript:alert(1)",
    "DATA:text/html,x",
    { type: "ir.actions.act_url", url: "javascript:alert(1)" }
  ];
  await mountLinks(scripts.map((to) => ({ to })));
  expect("nav a:not([href])").toHaveCount(scripts.length);
  await expect(navigateTo(scripts[1])).rejects.toThrow(/runs code/);
});
test("what is not a plain click on a backend target is left to the browser", async () => {
  mockService("action", { doAction: (action) => expect.step(action) });
  const outside = [
    "https://example.com/odoo",
    "//".concat(browser.location.host, "/odoo"),
    "tel:1",
    "/my",
    "/odoofoo",
    "#top"
  ];
  await mountLinks([
    { to: "/odoo/pets" },
    { to: "/odoo/pets", download: "" },
    { to: "/odoo/pets", target: "_blank" },
    ...outside.map((to) => ({ to }))
  ]);
  const [plain, ...others] = queryAll("nav a");
  const modified = [
    { ctrlKey: true },
    { metaKey: true },
    { shiftKey: true },
    { altKey: true },
    { button: 1 }
  ];
  expect(modified.filter((init) => !isLeftToBrowser(plain, init))).toEqual([]);
  expect(others.filter((link) => !isLeftToBrowser(link))).toEqual([]);
  await settle();
  expect.verifySteps([]);
  expect(isLeftToBrowser(plain)).toBe(false);
  await settle();
  expect.verifySteps(["pets"]);
});
test("the active class follows every navigation, a pager's too", async () => {
  await openApp([{ path: "cages/:id?", name: "cage", component: page("cage") }]);
  const links = {
    cages: { to: { name: "cage" } },
    exact: { to: { name: "cage" }, exact: true },
    pets: { to: { action: "zoo.pets" } },
    tom: { to: { resModel: "pet", resId: 2 } }
  };
  await mountLinks(
    Object.entries(links).map(([id, link]) => ({ id, activeClass: "on", ...link }))
  );
  const active = async (doing) => {
    await settle();
    await doing;
    await settle();
    return queryAll("nav .on").map((link) => "".concat(link.id, " ").concat(link.ariaCurrent));
  };
  expect(await active(navigateTo({ name: "cage" }))).toEqual(["cages page", "exact page"]);
  expect(await active(navigateTo({ name: "cage", params: { id: 1 } }))).toEqual(["cages true"]);
  expect(await active(contains("#pets").click())).toEqual(["pets page"]);
  expect(await active(contains(".o_data_cell").click())).toEqual(["pets true"]);
  expect(await active(pagerNext())).toEqual(["pets true", "tom page"]);
  expect(address()).toBe("/odoo/zoo/pets/2");
});
test("owlboard_link leads to a record or a site, and does not open the row", async () => {
  mockService("action", { doAction: ({ res_id }) => expect.step(res_id) });
  await mountView({
    type: "list",
    resModel: "pet",
    selectRecord: () => expect.step("row"),
    arch: '<list>\n            <field name="site" widget="owlboard_link"/>\n            <field name="friend_id" widget="owlboard_link"/>\n            <field name="name" widget="owlboard_link" options="{\'route\': \'nowhere\'}"/>\n        </list>'
  });
  expect(queryAllAttributes(".o_data_row a", "href")).toEqual([
    "https://example.com",
    "/odoo/m-pet/2"
  ]);
  expect(".o_owlboard_widget_problem:first").toHaveText(/route.*nowhere/);
  await contains("[name=friend_id] a").click();
  await settle();
  expect.verifySteps([2]);
});
