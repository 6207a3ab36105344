import { EventBus } from "@odoo/owl";

/** "saved" tells the open board that the viewer's alerts, histories or digest have changed. */
export const ownSettingsBus = new EventBus();
