// Generated from src/favorites/list/opening.ts by build.mjs. Do not edit.
import { rpcBus } from "@web/core/network/rpc";
import { user } from "@web/core/user";
import { clearUncommittedChanges } from "@web/webclient/actions/action_service";
import { noteApp } from "@web_owlboard/favorites/app_history";
const CHANGE = /\/call_button\/|\/(web_save|create|write|unlink|action_\w+)$/;
const SHOWN = "ACTION_MANAGER:UI-UPDATED";
export function hrefOf({ res_model, res_id, app_id, action_id, context }) {
  const model = res_model.includes(".") ? res_model : "m-".concat(res_model);
  const path = action_id ? [context?.active_id, "action-".concat(action_id)] : [model];
  const query = app_id ? "?menu_id=".concat(app_id) : "";
  return "/odoo/".concat([...path, res_id].filter(Boolean).join("/")).concat(query);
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
async function actionOf(services, favorite) {
  await selectCompany(favorite);
  const { res_model, name, action_id, view_id } = favorite;
  const activeId = favorite.context?.active_id;
  const context = { ...favorite.context, ...activeId && { active_ids: [activeId] } };
  const bare = {
    type: "ir.actions.act_window",
    name,
    res_model,
    context,
    views: [[false, "form"]]
  };
  const action = action_id ? await services.action.loadAction(action_id, context) : bare;
  const views = action.views.filter(([, type]) => type !== "search").map(([id, type]) => [type === "form" && view_id || id, type]);
  const title = favorite.list_name && {
    name: favorite.list_name,
    display_name: favorite.list_name
  };
  return { ...action, ...title, views, target: "current" };
}
function underItsList({ action: service }, action, favorite) {
  const [, type] = action.views.find(([, type2]) => type2 !== "form") ?? [];
  if (!type) {
    return { clearBreadcrumbs: true };
  }
  const currentState = { active_id: favorite.context?.active_id };
  const list = {
    jsId: "owlboard_favorite_list",
    virtual: true,
    displayName: action.name,
    action,
    props: { type },
    currentState,
    state: { action: action.path || action.id, ...currentState }
  };
  return { newStack: [list, service.currentController].filter(Boolean), index: 1 };
}
function keepListName({ bus, services }, { action_id, context, list_name }) {
  const rename = () => {
    const page = pageOf(services);
    if (page?.action.id !== action_id || page?.currentState.active_id !== context?.active_id) {
      bus.removeEventListener(SHOWN, rename);
    } else if (page?.view?.multiRecord) {
      page.action.name = page.action.display_name = list_name;
      page.config.setDisplayName(list_name);
    }
  };
  bus.addEventListener(SHOWN, rename);
}
export async function openHere(env, favorite) {
  const { services } = env;
  const { app_id, res_id } = favorite;
  const action = await actionOf(services, favorite);
  const isOtherApp = Boolean(app_id) && app_id !== services.menu.getCurrentApp()?.id;
  noteApp(services);
  await services.action.doAction(
    action,
    {
      ...isOtherApp && underItsList(services, action, favorite),
      viewType: "form",
      props: { resId: res_id },
      onActionReady: () => app_id && services.menu.setCurrentMenu(app_id)
    }
  );
  if (isOtherApp && favorite.list_name) {
    keepListName(env, favorite);
  }
}
function pageOf({ action }) {
  return action.currentController;
}
function reloadView(services) {
  const page = pageOf(services);
  if (page?.view && (page.view.multiRecord || page.currentState.resId)) {
    void services.action.doAction("soft_reload");
  }
}
export async function openInDialog(env, favorite) {
  const { services } = env;
  const { name, res_model, res_id } = favorite;
  const page = pageOf(services);
  const isBehind = page?.props.resModel === res_model && page.currentState.resId === res_id;
  if (isBehind && !await clearUncommittedChanges(env)) {
    return;
  }
  const action = await actionOf(services, favorite);
  const views = action.views.filter(([, type]) => type === "form");
  let hasChanged = false;
  const watch = (event) => {
    hasChanged ||= CHANGE.test(event.detail.url);
  };
  const onClose = (info) => {
    rpcBus.removeEventListener("RPC:REQUEST", watch);
    if (hasChanged && !info?.noReload) {
      hasChanged = false;
      reloadView(services);
    }
  };
  rpcBus.addEventListener("RPC:REQUEST", watch);
  await services.action.doAction(
    { ...action, name, display_name: name, res_id, views, target: "new" },
    {
      onClose
    }
  );
}
