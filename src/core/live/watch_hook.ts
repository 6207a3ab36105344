// A released import path.
export * from "@web_owlboard/live/watch_hook";
