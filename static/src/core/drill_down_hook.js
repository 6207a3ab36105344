// Generated from src/core/drill_down_hook.ts by build.mjs. Do not edit.
import { useService } from "@web/core/utils/hooks";
export function useDrillDown() {
  const action = useService("action");
  return ({ name, model, domain, listView }) => action.doAction({
    type: "ir.actions.act_window",
    name,
    res_model: model,
    domain,
    views: [
      [false, "list"],
      [false, "form"]
    ],
    context: { create: false, ...listView && { list_view_ref: listView } }
  });
}
