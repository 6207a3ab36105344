// Generated from src/core/live/watch_hook.ts by build.mjs. Do not edit.
export * from "@web_owlboard/live/watch_hook";
