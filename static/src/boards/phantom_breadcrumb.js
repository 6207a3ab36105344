// Generated from src/boards/phantom_breadcrumb.ts by build.mjs. Do not edit.
import { useEnv } from "@odoo/owl";
import { useService } from "@web/core/utils/hooks";
export function useNoPhantomBreadcrumb() {
  const { breadcrumbs = [] } = useEnv().config;
  const before = useService("action").currentController;
  const index = breadcrumbs.findIndex(({ jsId }) => jsId === before?.jsId);
  if (before?.lazy && index >= 0) {
    breadcrumbs.splice(index, 1);
    before.action.tag = "menu";
  }
}
