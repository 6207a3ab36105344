// Generated from src/cues/kanban_controller_patch.ts by build.mjs. Do not edit.
import { patch } from "@web/core/utils/patch";
import { addFieldDependencies } from "@web/model/relational_model/utils";
import { KanbanController } from "@web/views/kanban/kanban_controller";
import { addToCard } from "@web_owlboard/cues/card_arch";
import { CardCues } from "@web_owlboard/cues/card_cues";
import { useViewCues } from "@web_owlboard/cues/view_cues_hook";
const FIELD = "owlboard_cues";
function showsCues(controller) {
  const { env, props } = controller;
  const { models, isHidden } = env.services.owlboard_cues;
  return !isHidden && !env.inDialog && models.includes(props.resModel);
}
patch(KanbanController.prototype, {
  setup() {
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
    } else if (!("".concat(FIELD, "_0") in this.props.archInfo.fieldNodes)) {
      Reflect.deleteProperty(activeFields, FIELD);
    }
    return params;
  },
  getExportableFields() {
    return super.getExportableFields().filter(({ name }) => name !== FIELD);
  }
});
