// Generated from src/alerts/saving.ts by build.mjs. Do not edit.
import { EventBus } from "@odoo/owl";
export const subscriptionBus = new EventBus();
export async function saveSubscription(orm, model, method, args) {
  await orm.call(model, method, args);
  subscriptionBus.trigger("saved");
}
