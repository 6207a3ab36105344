import { _t } from "@web/core/l10n/translation";
import { ConnectionLostError, RPCError } from "@web/core/network/rpc";

/** A fault in a tile's definition, worded for whoever can mend it. */
export class TileError extends Error {}

export function failureMessage(error: unknown): string {
    if (error instanceof ConnectionLostError) {
        return _t("The server could not be reached.");
    }
    const data = error instanceof RPCError ? (error.data as { message?: string } | null) : null;
    return data?.message || (error instanceof Error ? error.message : String(error));
}
