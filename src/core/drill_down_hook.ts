import { useService } from "@web/core/utils/hooks";
import type { Domain } from "./types";

export interface Records {
    name: string;
    model: string;
    domain: Domain;
    /** The external id of a list view, in place of the model's default one. */
    listView?: string;
}

/** Opens the records behind a figure, one breadcrumb further. */
export function useDrillDown() {
    const action = useService("action");
    return ({ name, model, domain, listView }: Records) =>
        action.doAction({
            type: "ir.actions.act_window",
            name,
            res_model: model,
            domain,
            views: [
                [false, "list"],
                [false, "form"],
            ],
            context: { create: false, ...(listView && { list_view_ref: listView }) },
        });
}
