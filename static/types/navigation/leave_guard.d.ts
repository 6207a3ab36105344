// Generated from src/navigation/leave_guard.ts by build.mjs. Do not edit.
import type { Env } from "./types";
/** After a refused Back or Forward, gives the address bar the screen's URL again. */
export declare function restoreUrl(env: Env): void;
/**
 * While `isDirty()`, asks before another page or action opens, and before the tab closes.
 * `ask` replaces the question, and gives whether to leave.
 */
export declare function useLeaveGuard(isDirty: () => boolean, ask?: () => boolean | Promise<boolean>): void;
