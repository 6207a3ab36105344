import { rpcBus } from "@web/core/network/rpc";

type Call = CustomEvent<{ data: { params: { model?: string; method?: string } } }>;

// Odoo keeps views on disk, so the switch for summaries would show only at the second reload.
rpcBus.addEventListener("RPC:RESPONSE", (event) => {
    const { model, method } = (event as Call).detail.data.params;
    if (model === "res.config.settings" && method === "execute") {
        rpcBus.trigger("CLEAR-CACHES", "get_views");
    }
});
