// Apart from the rules, whose types are published for projects that lack Odoo's "registries".
import type { readField } from "./form_rules";

declare module "registries" {
    interface GlobalRegistryCategories {
        owlboard_forms: typeof readField;
    }
}
