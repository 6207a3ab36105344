import { EventBus } from "@odoo/owl";
import type { ORM } from "@web/core/orm_service";

/** Tells the open board that the viewer's alerts, histories or digest have changed. */
export const subscriptionBus = new EventBus();

export async function saveSubscription(orm: ORM, model: string, method: string, args: unknown[]) {
    await orm.call(model, method, args);
    subscriptionBus.trigger("saved");
}
