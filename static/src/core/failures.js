// Generated from src/core/failures.ts by build.mjs. Do not edit.
import { _t } from "@web/core/l10n/translation";
import { ConnectionLostError, RPCError } from "@web/core/network/rpc";
export class TileError extends Error {
}
export function failureMessage(error) {
  if (error instanceof ConnectionLostError) {
    return _t("The server could not be reached.");
  }
  const data = error instanceof RPCError ? error.data : null;
  return data?.message || (error instanceof Error ? error.message : String(error));
}
