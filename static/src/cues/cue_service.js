// Generated from src/cues/cue_service.ts by build.mjs. Do not edit.
import { reactive } from "@odoo/owl";
import { cookie } from "@web/core/browser/cookie";
import { rpcBus } from "@web/core/network/rpc";
import { registry } from "@web/core/registry";
import { user } from "@web/core/user";
import { session } from "@web/session";
import { LiveMonitor } from "@web_owlboard/live/monitor";
const SETTING = "owlboard_hide_cues";
const WRITES = /^(web_save|write|create|name_create|unlink|copy|action_|toggle_|message_post|mark_)/;
export const cueService = {
  dependencies: ["bus_service"],
  start(env) {
    const { services } = env;
    const bus = services.bus_service;
    cookie.set("owlboard_tz", luxon.DateTime.local().zoneName);
    const cues = reactive({
      models: session.owlboard_cue_models ?? [],
      isHidden: Boolean(user.settings[SETTING]),
      async setHidden(isHidden) {
        await user.setUserSettings(SETTING, isHidden);
        cues.isHidden = isHidden;
      },
      follow(model) {
        const refresh = () => LiveMonitor.of(services).onChange(model);
        const onResponse = (event) => {
          const { data } = event.detail;
          const { model: called = "", method = "" } = data.params ?? {};
          const bearsOnCues = called === model || /^(mail.activity|owlboard.cues)/.test(called);
          if (bearsOnCues && WRITES.test(method)) {
            refresh();
          }
        };
        rpcBus.addEventListener("RPC:RESPONSE", onResponse);
        const onInbox = {
          "mail.message/inbox": refresh,
          "mail.message/mark_as_read": () => refresh()
        };
        Object.entries(onInbox).forEach(([type, handler]) => bus.subscribe(type, handler));
        return () => {
          rpcBus.removeEventListener("RPC:RESPONSE", onResponse);
          Object.entries(onInbox).forEach(
            ([type, handler]) => bus.unsubscribe(type, handler)
          );
        };
      }
    });
    bus.subscribe("owlboard.cues", ({ models }) => {
      cues.models = models;
    });
    return cues;
  }
};
registry.category("services").add("owlboard_cues", cueService);
