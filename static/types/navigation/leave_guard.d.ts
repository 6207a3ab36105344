// Generated from src/navigation/leave_guard.ts by build.mjs. Do not edit.
/**
 * While `isDirty()`, asks before another page or action opens, and before the tab closes.
 * `ask` replaces the question, and gives whether to leave.
 */
export declare function useLeaveGuard(isDirty: () => boolean, ask?: () => boolean | Promise<boolean>): void;
