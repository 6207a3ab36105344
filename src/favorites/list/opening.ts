import { rpcBus } from "@web/core/network/rpc";
import { user } from "@web/core/user";
import { clearUncommittedChanges } from "@web/webclient/actions/action_service";
import type { ServiceFactories } from "services";
import { noteApp } from "../app_history";
import type { Env } from "../app_history";
import type { Favorite } from "../favorite_store";

/** The addresses of the requests by which a form changes records. */
const CHANGE = /\/call_button\/|\/(web_save|create|write|unlink|action_\w+)$/;
const SHOWN = "ACTION_MANAGER:UI-UPDATED";

type View = [id: number | false, type: string];

interface WindowAction {
    id?: number;
    path?: string;
    name: string;
    display_name?: string;
    views: View[];
}

export function hrefOf({ res_model, res_id, app_id, action_id, context }: Favorite): string {
    const model = res_model.includes(".") ? res_model : `m-${res_model}`;
    const path = action_id ? [context?.active_id, `action-${action_id}`] : [model];
    const query = app_id ? `?menu_id=${app_id}` : "";
    return `/odoo/${[...path, res_id].filter(Boolean).join("/")}${query}`;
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

async function actionOf(services: ServiceFactories, favorite: Favorite): Promise<WindowAction> {
    await selectCompany(favorite);
    const { res_model, name, action_id, view_id } = favorite;
    const activeId = favorite.context?.active_id;
    const context = { ...favorite.context, ...(activeId && { active_ids: [activeId] }) };
    const bare = {
        type: "ir.actions.act_window",
        name,
        res_model,
        context,
        views: [[false, "form"]],
    };
    const action = (
        action_id ? await services.action.loadAction(action_id, context) : bare
    ) as WindowAction;
    const views = action.views
        .filter(([, type]) => type !== "search") // loading added it, and running adds it again
        .map(([id, type]): View => [(type === "form" && view_id) || id, type]);
    const title = favorite.list_name && {
        name: favorite.list_name,
        display_name: favorite.list_name,
    };
    return { ...action, ...title, views, target: "current" } as WindowAction;
}

/**
 * Breadcrumbs that start with the action's list, not yet loaded, as after a link to the record.
 * Without it, deleting the record or discarding a new one would lead to the first app.
 */
function underItsList(
    { action: service }: ServiceFactories,
    action: WindowAction,
    favorite: Favorite,
) {
    const [, type] = action.views.find(([, type]) => type !== "form") ?? [];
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
        state: { action: action.path || action.id, ...currentState },
    };
    // The page that is left comes last, so that Odoo keeps its search for Back.
    return { newStack: [list, service.currentController].filter(Boolean), index: 1 };
}

/** The breadcrumb loads the action anew, under its own name. Until another action is shown. */
function keepListName({ bus, services }: Env, { action_id, context, list_name }: Favorite) {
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

export async function openHere(env: Env, favorite: Favorite) {
    const { services } = env;
    const { app_id, res_id } = favorite;
    const action = await actionOf(services, favorite);
    const isOtherApp = Boolean(app_id) && app_id !== services.menu.getCurrentApp()?.id;
    noteApp(services);
    await services.action.doAction(
        action as never,
        {
            ...(isOtherApp && underItsList(services, action, favorite)),
            viewType: "form",
            props: { resId: res_id },
            onActionReady: () => app_id && services.menu.setCurrentMenu(app_id),
        } as object,
    );
    if (isOtherApp && favorite.list_name) {
        keepListName(env, favorite);
    }
}

function pageOf({ action }: ServiceFactories) {
    return action.currentController as {
        view?: { multiRecord: boolean };
        action: WindowAction;
        config: { setDisplayName(name: string): void };
        props: { resModel?: string };
        currentState: { resId?: number | false; active_id?: number };
    } | null;
}

/** Not a new record's form, which a reload would save, nor a board, which follows by itself. */
function reloadView(services: ServiceFactories) {
    const page = pageOf(services);
    if (page?.view && (page.view.multiRecord || page.currentState.resId)) {
        void services.action.doAction("soft_reload");
    }
}

export async function openInDialog(env: Env, favorite: Favorite) {
    const { services } = env;
    const { name, res_model, res_id } = favorite;
    const page = pageOf(services);
    // Saved later, that form's older edits would overwrite the dialog's.
    const isBehind = page?.props.resModel === res_model && page.currentState.resId === res_id;
    if (isBehind && !(await clearUncommittedChanges(env as never))) {
        return;
    }
    const action = await actionOf(services, favorite);
    const views = action.views.filter(([, type]) => type === "form");
    let hasChanged = false;
    const watch = (event: Event) => {
        hasChanged ||= CHANGE.test((event as CustomEvent<{ url: string }>).detail.url);
    };
    const onClose = (info?: { noReload?: boolean }) => {
        rpcBus.removeEventListener("RPC:REQUEST", watch);
        // With `noReload`, the dialog closes because another page opens.
        if (hasChanged && !info?.noReload) {
            hasChanged = false;
            reloadView(services);
        }
    };
    rpcBus.addEventListener("RPC:REQUEST", watch);
    await services.action.doAction(
        { ...action, name, display_name: name, res_id, views, target: "new" } as never,
        {
            onClose,
        },
    );
}
