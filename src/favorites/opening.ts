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

/** Odoo's form would do so too, but with a reload, and not in a dialog. */
async function selectCompany({ company_id }: Favorite) {
    const selected = (user.activeCompanies as { id: number }[]).map(({ id }) => id);
    if (company_id && !selected.includes(company_id)) {
        await user.activateCompanies([...selected, company_id], {
            includeChildCompanies: false,
            reload: false,
        });
    }
}

export async function openHere({ action, menu }: ServiceFactories, favorite: Favorite) {
    await selectCompany(favorite);
    const { app_id } = favorite;
    const isOtherApp = Boolean(app_id) && app_id !== menu.getCurrentApp()?.id;
    await action.doAction(formAction(favorite), {
        clearBreadcrumbs: isOtherApp,
        onActionReady: () => app_id && menu.setCurrentMenu(app_id),
    } as object);
}

export async function openInDialog({ action }: ServiceFactories, favorite: Favorite) {
    await selectCompany(favorite);
    await action.doAction({ ...formAction(favorite), target: "new" });
}
