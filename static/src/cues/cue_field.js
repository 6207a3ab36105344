// Generated from src/cues/cue_field.ts by build.mjs. Do not edit.
import { registry } from "@web/core/registry";
import { FieldSelectorField } from "@web/views/fields/field_selector/field_selector_field";
class CueField extends FieldSelectorField {
  static props = { ...FieldSelectorField.props, kind: String };
  filter(field) {
    const { kind } = this.props;
    if (kind === "date") {
      return field.type.startsWith("date") && Boolean(field.searchable);
    }
    return field.type.endsWith("2many") && (kind === "list" || field.relation === this.resModel);
  }
}
registry.category("fields").add("owlboard_cue_field", {
  component: CueField,
  supportedTypes: ["char"],
  extractProps: ({ options }) => ({
    kind: options.kind,
    resModel: "res_model",
    followRelations: false
  })
});
