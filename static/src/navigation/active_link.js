// Generated from src/navigation/active_link.ts by build.mjs. Do not edit.
import { router } from "@web/core/browser/router";
import { shared } from "@web_owlboard/navigation/shared";
function spellings({ app, path }) {
  const action = shared.env?.services.action.currentController?.action;
  if (app || !action) {
    return [path];
  }
  const { resId } = router.current;
  const states = [action.path, action.id, action.xml_id, action.tag].filter(Boolean).map((key) => ({ action: key, resId })).concat(resId && action.res_model ? { model: action.res_model, resId } : []);
  return [path, ...states.map((state) => router.stateToUrl(state))];
}
export function linkMatch(target, current) {
  if (!current || target.app !== current.app) {
    return void 0;
  }
  const asked = Object.entries(target.query);
  const paths = spellings(current);
  if (asked.some(([key, value]) => String(value) !== String(current.query[key]))) {
    return void 0;
  }
  if (paths.includes(target.path)) {
    const hasMore = current.app && Object.keys(current.query).length > asked.length;
    return hasMore ? "below" : "same";
  }
  const prefix = target.path.replace(/\/?$/, "/");
  return paths.some((path) => path.startsWith(prefix)) ? "below" : void 0;
}
