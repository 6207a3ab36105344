import { patch } from "@web/core/utils/patch";
import { addFieldDependencies } from "@web/model/relational_model/utils";
import { KanbanController } from "@web/views/kanban/kanban_controller";
import type { ServiceFactories } from "services";
import { addToCard } from "./card_arch";
import type { ArchInfo } from "./card_arch";
import { CardCues } from "./card_cues";
import type { KanbanModel } from "./types";
import { useViewCues } from "./view_cues_hook";

const FIELD = "owlboard_cues";

interface Controller {
    env: { inDialog?: boolean; services: ServiceFactories };
    props: { resModel: string; archInfo: ArchInfo };
    model: KanbanModel;
}

function showsCues(controller: object): boolean {
    const { env, props } = controller as Controller;
    const { models, isHidden } = env.services.owlboard_cues;
    return !isHidden && !env.inDialog && models.includes(props.resModel);
}

patch(KanbanController.prototype, {
    setup(this: Controller) {
        super.setup();
        if (showsCues(this)) {
            const { resModel, archInfo } = this.props;
            addToCard(archInfo, CardCues);
            useViewCues(this.model, resModel, archInfo.templateDocs.card);
        }
    },

    get modelParams() {
        const params = super.modelParams;
        const { activeFields, fields } = params.config;
        if (showsCues(this)) {
            addFieldDependencies(activeFields, fields, [{ name: FIELD, type: "json" }]);
        } else if (!(`${FIELD}_0` in (this as KanbanController).props.archInfo.fieldNodes)) {
            // A view that is restored after cues were hidden still has the field.
            Reflect.deleteProperty(activeFields, FIELD);
        }
        return params;
    },

    getExportableFields() {
        return super.getExportableFields().filter(({ name }: { name: string }) => name !== FIELD);
    },
});
