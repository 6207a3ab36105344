// Generated from src/navigation/use_online_status.ts by build.mjs. Do not edit.
import { useExternalListener, useState } from "@odoo/owl";
import { browser } from "@web/core/browser/browser";
import { ConnectionAbortedError, ConnectionLostError, rpcBus } from "@web/core/network/rpc";
import { useBus } from "@web/core/utils/hooks";
export function useOnlineStatus() {
  const status = useState({ online: browser.navigator.onLine !== false });
  for (const type of ["online", "offline"]) {
    useExternalListener(window, type, () => void (status.online = type === "online"));
  }
  useBus(rpcBus, "RPC:RESPONSE", (event) => {
    const { error } = event.detail;
    if (!(error instanceof ConnectionAbortedError)) {
      status.online = !(error instanceof ConnectionLostError);
    }
  });
  return status;
}
