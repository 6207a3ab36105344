// Generated from src/navigation/app.test_helpers.ts by build.mjs. Do not edit.
var __freeze = Object.freeze;
var __defProp = Object.defineProperty;
var __template = (cooked, raw) => __freeze(__defProp(cooked, "raw", { value: __freeze(raw || cooked.slice()) }));
var _a, _b;
import { after } from "@odoo/hoot";
import { animationFrame, runAllTimers } from "@odoo/hoot-mock";
import { Component, xml } from "@odoo/owl";
import { defineMailModels } from "@mail/../tests/mail_test_helpers";
import {
  defineActions,
  defineModels,
  fields,
  models,
  mountWithCleanup
} from "@web/../tests/web_test_helpers";
import { browser } from "@web/core/browser/browser";
import { redirect } from "@web/core/utils/urls";
import { Layout } from "@web/search/layout";
import { WebClient } from "@web/webclient/webclient";
import { defineApp, Link } from "@web_owlboard/navigation";
import { routeTables } from "@web_owlboard/navigation/route_tables";
export function defineBackend() {
  class Pet extends models.Model {
    name = fields.Char();
    site = fields.Char();
    friend_id = fields.Many2one({ relation: "pet" });
    _records = [
      { id: 1, name: "Rex", site: "example.com", friend_id: 2 },
      { id: 2, name: "Tom", site: " JavaScript:alert(1)" }
    ];
    _views = {
      list: '<list><field name="name"/></list>',
      form: '<form><field name="name"/></form>'
    };
  }
  defineMailModels();
  defineModels([Pet]);
  const views = [
    [false, "list"],
    [false, "form"]
  ];
  defineActions([
    { id: 5, xml_id: "zoo.pets", path: "pets", name: "Pets", res_model: "pet", views }
  ]);
}
export function page(name, setup = () => {
}, inside = "") {
  return class Page extends Component {
    static template = xml(_a || (_a = __template(['<div class="page">', ' <t t-out="Object.values(this.props.route.params).join()"/></div>', ""])), name, inside);
    static components = { Link };
    static props = ["route"];
    setup = setup;
  };
}
class Frame extends Component {
  static template = xml(_b || (_b = __template(['<Layout display="{ controlPanel: {} }"><input class="kept"/><t t-slot="default"/></Layout>'])));
  static components = { Layout };
  static props = ["route", "slots"];
}
export async function settle() {
  for (let round = 0; round < 3; round++) {
    await runAllTimers();
    await animationFrame();
  }
}
export const address = () => decodeURIComponent(browser.location.pathname + browser.location.search);
export async function openApp(children, url = "/odoo/zoo") {
  const home = { path: "", name: "home", component: page("home") };
  const routes = [{ path: "", component: Frame, children: [...children, home] }];
  defineApp({ path: "zoo", name: "Zoo", routes });
  after(() => routeTables.delete("zoo"));
  redirect(url);
  await mountWithCleanup(WebClient);
  await settle();
}
