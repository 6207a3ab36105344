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
async function selectCompany({ company_id }) {
  const selected = user.activeCompanies.map(({ id }) => id);
  if (company_id && !selected.includes(company_id)) {
    await user.activateCompanies([...selected, company_id], {
      includeChildCompanies: false,
      reload: false
    });
  }
}
export async function openHere({ action, menu }, favorite) {
  await selectCompany(favorite);
  const { app_id } = favorite;
  const isOtherApp = Boolean(app_id) && app_id !== menu.getCurrentApp()?.id;
  await action.doAction(formAction(favorite), {
    clearBreadcrumbs: isOtherApp,
    onActionReady: () => app_id && menu.setCurrentMenu(app_id)
  });
}
export async function openInDialog({ action }, favorite) {
  await selectCompany(favorite);
  await action.doAction({ ...formAction(favorite), target: "new" });
}
