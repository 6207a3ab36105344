// Generated from src/boards/own_settings.ts by build.mjs. Do not edit.
import { EventBus } from "@odoo/owl";
export const ownSettingsBus = new EventBus();
