// Generated from src/navigation/shared.ts by build.mjs. Do not edit.
import { browser } from "@web/core/browser/browser";
export const shared = {};
export const addressBar = () => browser.location;
