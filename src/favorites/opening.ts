import { user } from "@web/core/user";
import type { ServiceFactories } from "services";
import type { Favorite } from "./favorite_store";

export function hrefOf({ res_model, res_id, app_id }: Favorite): string {
    const path = res_model.includes(".") ? res_model : `m-${res_model}`;
    return `/odoo/${path}/${res_id}${app_id ? `?menu_id=${app_id}` : ""}`;
}

function formAction({ res_model, res_id, name }: Favorite) {
    const views = [[false, "form"]] as [[false, "form"]];
    return { type: "ir.actions.act_window" as const, name, res_model, res_id, views };
}

/** For a record of another of the user's companies, Odoo's form selects that company. */
export async function openHere({ action, menu }: ServiceFactories, favorite: Favorite) {
    const { app_id } = favorite;
    const isOtherApp = Boolean(app_id) && app_id !== menu.getCurrentApp()?.id;
    await action.doAction(formAction(favorite), {
        clearBreadcrumbs: isOtherApp,
        onActionReady: () => app_id && menu.setCurrentMenu(app_id),
    } as object);
}

export async function openInDialog({ action }: ServiceFactories, favorite: Favorite) {
    const companies = [...user.activeCompanies, ...user.allowedCompanies] as { id: number }[];
    const allowed_company_ids = [...new Set(companies.map(({ id }) => id))];
    const context = favorite.in_other_company ? { allowed_company_ids } : {};
    await action.doAction({ ...formAction(favorite), target: "new", context });
}
