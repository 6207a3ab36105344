// Generated from src/favorites/opening.ts by build.mjs. Do not edit.
import { user } from "@web/core/user";
export function hrefOf({ res_model, res_id, app_id }) {
  const path = res_model.includes(".") ? res_model : "m-".concat(res_model);
  return "/odoo/".concat(path, "/").concat(res_id).concat(app_id ? "?menu_id=".concat(app_id) : "");
}
function formAction({ res_model, res_id, name }) {
  const views = [[false, "form"]];
  return { type: "ir.actions.act_window", name, res_model, res_id, views };
}
export async function openHere({ action, menu }, favorite) {
  const { app_id } = favorite;
  const isOtherApp = Boolean(app_id) && app_id !== menu.getCurrentApp()?.id;
  await action.doAction(formAction(favorite), {
    clearBreadcrumbs: isOtherApp,
    onActionReady: () => app_id && menu.setCurrentMenu(app_id)
  });
}
export async function openInDialog({ action }, favorite) {
  const companies = [...user.activeCompanies, ...user.allowedCompanies];
  const allowed_company_ids = [...new Set(companies.map(({ id }) => id))];
  const context = favorite.in_other_company ? { allowed_company_ids } : {};
  await action.doAction({ ...formAction(favorite), target: "new", context });
}
