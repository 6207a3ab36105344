// Generated from src/navigation/use_online_status.ts by build.mjs. Do not edit.
/** Offline is when the browser says so, or the last request did not reach the server. */
export declare function useOnlineStatus(): {
    online: boolean;
};
