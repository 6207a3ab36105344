// Generated from src/alerts/saving.ts by build.mjs. Do not edit.
import { EventBus } from "@odoo/owl";
export const errandBus = new EventBus();
export async function saveErrand(orm, model, method, args) {
  await orm.call(model, method, args);
  errandBus.trigger("saved");
}
