import { useEnv } from "@odoo/owl";
import { useService } from "@web/core/utils/hooks";

interface Controller {
    jsId: string;
    lazy?: boolean;
    action: { tag?: string };
}

/**
 * Odoo reads `/odoo/action-7/3` as a list and then a record of it. It drops that list again for a
 * window action that has none, but leaves it to a client action as a breadcrumb "Unnamed".
 */
export function useNoPhantomBreadcrumb(): void {
    const { breadcrumbs = [] } = useEnv().config as { breadcrumbs?: { jsId: string }[] };
    // Until this screen is mounted, that is the one before it.
    const before = useService("action").currentController as Controller | null;
    const index = breadcrumbs.findIndex(({ jsId }) => jsId === before?.jsId);
    if (before?.lazy && index >= 0) {
        breadcrumbs.splice(index, 1);
        // The one tag that Odoo leaves out of the breadcrumbs of later screens.
        before.action.tag = "menu";
    }
}
