// Generated from src/widgets/summary/settings_listener.ts by build.mjs. Do not edit.
import { rpcBus } from "@web/core/network/rpc";
rpcBus.addEventListener("RPC:RESPONSE", (event) => {
  const { model, method } = event.detail.data.params;
  if (model === "res.config.settings" && method === "execute") {
    rpcBus.trigger("CLEAR-CACHES", "get_views");
  }
});
