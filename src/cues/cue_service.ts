import { reactive } from "@odoo/owl";
import { cookie } from "@web/core/browser/cookie";
import { rpcBus } from "@web/core/network/rpc";
import { registry } from "@web/core/registry";
import { user } from "@web/core/user";
import { session } from "@web/session";
import { LiveMonitor } from "@web_owlboard/live/monitor";
import type { ServiceFactories } from "services";

const SETTING = "owlboard_hide_cues";
const WRITES =
    /^(web_save|write|create|name_create|unlink|copy|action_|toggle_|message_post|mark_)/;

export interface CueService {
    /** Those that have cues. */
    models: string[];
    isHidden: boolean;
    setHidden(isHidden: boolean): Promise<void>;
    /** Refreshes a model's cues after this user's own changes, until the result is called. */
    follow(model: string): () => void;
}

export const cueService = {
    dependencies: ["bus_service" as const],
    start(env: object): CueService {
        const { services } = env as { services: ServiceFactories };
        const bus = services.bus_service;
        // Odoo shows dates in the browser's zone, and the server's cues must count the same days.
        cookie.set("owlboard_tz", luxon.DateTime.local().zoneName);
        const cues: CueService = reactive({
            models: (session as { owlboard_cue_models?: string[] }).owlboard_cue_models ?? [],
            isHidden: Boolean((user.settings as Record<string, unknown>)[SETTING]),
            async setHidden(isHidden: boolean) {
                await user.setUserSettings(SETTING, isHidden);
                cues.isHidden = isHidden;
            },
            follow(model: string) {
                const refresh = () => LiveMonitor.of(services).onChange(model);
                // The server signals these too, but only where there is a websocket.
                const onResponse = (event: Event) => {
                    const { data } = (event as CustomEvent).detail as {
                        data: { params?: { model?: string; method?: string } };
                    };
                    const { model: called = "", method = "" } = data.params ?? {};
                    const bearsOnCues =
                        called === model || /^(mail.activity|owlboard.cues)/.test(called);
                    if (bearsOnCues && WRITES.test(method)) {
                        refresh();
                    }
                };
                rpcBus.addEventListener("RPC:RESPONSE", onResponse);
                const onInbox = {
                    "mail.message/inbox": refresh,
                    "mail.message/mark_as_read": () => refresh(),
                };
                // The bus keeps one subscription for each function, whatever its type.
                Object.entries(onInbox).forEach(([type, handler]) => bus.subscribe(type, handler));
                return () => {
                    rpcBus.removeEventListener("RPC:RESPONSE", onResponse);
                    Object.entries(onInbox).forEach(([type, handler]) =>
                        bus.unsubscribe(type, handler),
                    );
                };
            },
        });
        bus.subscribe("owlboard.cues", ({ models }: { models: string[] }) => {
            cues.models = models;
        });
        return cues;
    },
};

declare module "services" {
    interface Services {
        owlboard_cues: typeof cueService;
    }
}

registry.category("services").add("owlboard_cues", cueService);
