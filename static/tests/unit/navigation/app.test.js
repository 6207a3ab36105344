// Generated from src/navigation/app.test.ts by build.mjs. Do not edit.
import { after, describe, expect, test } from "@odoo/hoot";
import { queryAllTexts, queryOne } from "@odoo/hoot-dom";
import { Deferred } from "@odoo/hoot-mock";
import { reactive, useState } from "@odoo/owl";
import { contains, getService, onRpc } from "@web/../tests/web_test_helpers";
import { address, defineBackend, openApp, page, settle } from "@web_owlboard/../tests/unit/navigation/app.test_helpers";
import { navigateTo, router, useLeaveGuard } from "@web_owlboard/navigation";
describe.current.tags("desktop");
defineBackend();
const TALL = '<div style="height: 5000px"/>';
const route = (name, more = {}) => ({ path: name, name, component: page(name), ...more });
const guard = (check) => after(router.beforeEach(check));
const trail = () => queryAllTexts(".o_breadcrumb .breadcrumb-item, .o_last_breadcrumb_item");
async function go(to, options) {
  const arrival = navigateTo(to, options);
  await settle();
  return arrival;
}
async function step(by) {
  router.go(by);
  await settle();
}
function expectPage(text, url) {
  expect(".page").toHaveText(text);
  expect(address()).toBe("/odoo/zoo".concat(url ? "?route=".concat(url) : ""));
  expect(router.isNavigating).toBe(false);
}
test("Back and Forward walk the pages, with their titles, and keep the layout", async () => {
  await openApp([
    route("cage", { path: "cages/:id", title: ({ params }) => "Cage ".concat(params.id) }),
    route("shop")
  ]);
  await contains(".kept").edit("typed");
  expect(await go({ name: "cage", params: { id: "007" } })).toBe(true);
  await go({ name: "cage", params: { id: "é" } });
  await go({ name: "shop" }, { replace: true });
  expectPage("shop", "/shop");
  await step(-1);
  expectPage("cage 007", "/cages/007");
  expect(document.title).toBe("Cage 007");
  expect([router.currentRoute.params, router.previousRoute.name]).toEqual([
    { id: "007" },
    "shop"
  ]);
  await step(-1);
  expectPage("home", "");
  await step(2);
  expectPage("shop", "/shop");
  expect(".kept").toHaveValue("typed");
});
test("a record opens one breadcrumb further, and the breadcrumb restores the page", async () => {
  await openApp([route("shop", { title: "Shop" })], "/odoo/zoo?route=%2Fshop");
  await go({ resModel: "pet", resId: 1 });
  await go("/odoo/pets/2");
  expect(trail()).toEqual(["Shop", "Rex", "Tom"]);
  await go({ action: "zoo.pets" }, { replace: true });
  expect(trail()).toEqual(["Shop", "Rex", "Pets"]);
  expect(router.currentRoute.path).toBe("/odoo/pets");
  await contains(".breadcrumb-item a:first").click();
  await settle();
  expectPage("shop", "/shop");
});
test("an unknown path is not found", async () => {
  await openApp([], "/odoo/zoo?route=%2Fnowhere");
  expect(".o_owlboard_no_page p").toHaveText("There is no such page.");
  await contains(".o_owlboard_no_page a").click();
  await settle();
  expectPage("home", "");
});
test("the last of two quick navigations wins", async () => {
  const [loading, reading] = [new Deferred(), new Deferred()];
  onRpc("web_read", () => reading);
  await openApp([
    { path: "slow", name: "slow", load: () => loading },
    route("shop"),
    route("gate")
  ]);
  const slow = navigateTo({ name: "slow" });
  await settle();
  expect(router.isNavigating).toBe(true);
  await go({ name: "shop" });
  loading.resolve(page("slow"));
  await settle();
  expectPage("shop", "/shop");
  const record = navigateTo({ resModel: "pet", resId: 1 });
  await settle();
  await go({ name: "gate" });
  reading.resolve();
  await settle();
  expectPage("gate", "/gate");
  expect([await slow, await record]).toEqual([false, false]);
});
test("guards go on, cancel, redirect and fail", async () => {
  await openApp([
    route("open", { beforeEnter: () => void expect.step("enter") }),
    route("shut", { beforeEnter: async () => false }),
    route("moved", { beforeEnter: () => ({ name: "open" }) }),
    route("broken", { beforeEnter: () => new Error("Broken") }),
    route("ping", { beforeEnter: () => ({ name: "pong" }) }),
    route("pong", { beforeEnter: () => ({ name: "ping" }) })
  ]);
  await expect(navigateTo({ name: "broken" })).rejects.toThrow("Broken");
  await expect(navigateTo({ name: "ping" })).rejects.toThrow(/loop: \/ping > \/pong > \/ping/);
  expect(await go({ name: "shut" })).toBe(false);
  expectPage("home", "");
  guard((to, from) => void expect.step("before ".concat(from.name, " ").concat(to.name)));
  after(router.afterEach((to, from) => expect.step("after ".concat(from.name, " ").concat(to.name))));
  await go({ name: "moved" });
  expectPage("open", "/open");
  expect.verifySteps(["before home moved", "before home open", "enter", "after home open"]);
});
test("a deep link passes the guards too, and so does a retry", async () => {
  let isOpen = false;
  await openApp([route("shut", { beforeEnter: () => isOpen })], "/odoo/zoo?route=%2Fshut");
  for (const count of [0, 1]) {
    await contains(".o_owlboard_no_page button").click();
    await settle();
    expect(".page").toHaveCount(count);
    isOpen = true;
  }
});
test("a deep link can be redirected out of the app", async () => {
  await openApp([route("old", { beforeEnter: () => "/odoo/pets" })], "/odoo/zoo?route=%2Fold");
  await settle();
  expect([address(), trail()]).toEqual(["/odoo/pets", ["Pets"]]);
});
test("a cancelled Back leaves the URL right, within the app and out of it", async () => {
  await openApp([route("shop")], "/odoo/pets");
  await go({ name: "home" });
  await go({ name: "shop" });
  let isShut = true;
  guard(() => !isShut);
  await step(-1);
  expect([address(), queryAllTexts(".page")]).toEqual(["/odoo/pets/zoo?route=/shop", ["shop"]]);
  isShut = false;
  await step(-1);
  isShut = true;
  await step(-1);
  expect([address(), queryAllTexts(".page")]).toEqual(["/odoo/pets/zoo", ["home"]]);
  isShut = false;
  await step(-1);
  expect(".o_list_view").toHaveCount(1);
});
test("a leave guard asks before another page, Back and another action", async () => {
  await openApp([route("edit", { component: page("edit", () => useLeaveGuard(() => true)) })]);
  await go({ name: "edit" });
  for (const leave of [
    () => navigateTo({ name: "home" }),
    () => router.back(),
    () => getService("action").doAction(5)
  ]) {
    leave();
    await settle();
    await contains(".modal button:contains(Stay here)").click();
    await settle();
    expectPage("edit", "/edit");
  }
  router.back();
  await settle();
  await contains(".modal button:contains(Discard)").click();
  await settle();
  expectPage("home", "");
});
test("a new page gives its heading the focus, unless the user is typing", async () => {
  const component = page("shop", void 0, '<h1>Shop</h1><button class="sort">Sort</button>');
  await openApp([route("shop", { component })]);
  await go({ name: "shop" });
  expect("h1").toBeFocused();
  for (const control of [".sort", ".kept"]) {
    await contains(control).click();
    await go({ name: "shop", query: { control } });
    expect(control).toBeFocused();
  }
  await go({ name: "home", query: { search: "a" } });
  expect(".kept").toBeFocused();
});
test("a new query starts at the top, unless the user is typing", async () => {
  await openApp([route("shop", { component: page("shop", void 0, TALL) })]);
  await go({ name: "shop" });
  queryOne(".o_content").scroll(0, 100);
  await go({ name: "shop", query: { page: 2 } });
  expect(".o_content").toHaveProperty("scrollTop", 0);
  await contains(".kept").click();
  queryOne(".o_content").scroll(0, 10);
  await go({ name: "shop", query: { search: "a" } }, { replace: true });
  expect(".o_content").toHaveProperty("scrollTop", 10);
});
test("Back restores the scroll when the page has grown, unless the user has acted", async () => {
  const shelf = reactive({ isFull: true });
  function setup() {
    this.shelf = useState(shelf);
  }
  const component = page("shop", setup, '<t t-if="this.shelf.isFull">'.concat(TALL, "</t>"));
  await openApp([route("shop", { component })]);
  await go({ name: "shop" });
  queryOne(".o_content").scroll(0, 500);
  for (const top of [500, 0]) {
    await go({ name: "home" });
    shelf.isFull = false;
    await step(-1);
    if (!top) {
      await contains(".kept").click();
    }
    shelf.isFull = true;
    await settle();
    expect(".o_content").toHaveProperty("scrollTop", top);
  }
});
test("a page that fails shows why inside its layout, and can be retried", async () => {
  let isBroken = true;
  const component = page("shaky", () => {
    if (isBroken) {
      throw new Error("No luck");
    }
  });
  await openApp([route("shaky", { component })]);
  await go({ name: "shaky" });
  expect(".kept + .o_owlboard_failure").toHaveText(/No luck/);
  isBroken = false;
  await contains(".o_owlboard_failure button").click();
  await settle();
  expectPage("shaky", "/shaky");
});
