import { registry } from "@web/core/registry";
import { FieldSelectorField } from "@web/views/fields/field_selector/field_selector_field";

type Kind = "date" | "list" | "children";

/** In the cue settings: Odoo's field selector, offering only the fields that fit. */
class CueField extends FieldSelectorField {
    static props = { ...FieldSelectorField.props, kind: String };

    filter(field: { type: string; relation?: string; searchable?: boolean }): boolean {
        const { kind } = this.props as { kind: Kind };
        if (kind === "date") {
            return field.type.startsWith("date") && Boolean(field.searchable);
        }
        return (
            field.type.endsWith("2many") && (kind === "list" || field.relation === this.resModel)
        );
    }
}

registry.category("fields").add("owlboard_cue_field", {
    component: CueField,
    supportedTypes: ["char"],
    extractProps: ({ options }: { options: Record<string, unknown> }) => ({
        kind: options.kind,
        resModel: "res_model",
        followRelations: false,
    }),
} as never);
