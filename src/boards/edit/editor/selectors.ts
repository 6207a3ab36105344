/** Odoo's selectors, narrowed to what the catalog offers. */
import { xml } from "@odoo/owl";
import { DomainSelector } from "@web/core/domain_selector/domain_selector";
import { ModelFieldSelector } from "@web/core/model_field_selector/model_field_selector";
import { ModelFieldSelectorPopover } from "@web/core/model_field_selector/model_field_selector_popover";
import { ModelSelector } from "@web/core/model_selector/model_selector";
import { useCatalog } from "./catalog";
import type { Catalog } from "./catalog";

/** As Odoo's field service describes a field. */
export interface FieldDefinition {
    name: string;
    type: string;
    relation?: string;
    store?: boolean;
    sortable?: boolean;
}

/** Odoo's own is read-only on a phone. */
export class ModelPicker extends ModelSelector {
    static template = xml`
        <div class="o_model_selector o_input_dropdown">
            <AutoComplete id="this.props.id" value="this.props.value or ''" sources="this.sources" placeholder="this.placeholder" autoSelect="true" resetOnSelect="false"/>
            <span class="o_dropdown_button"/>
        </div>`;
}

class ReadablePopover extends ModelFieldSelectorPopover {
    declare catalog: Catalog;

    setup() {
        super.setup();
        this.catalog = useCatalog();
    }

    canFollowRelationFor(field: FieldDefinition): boolean {
        const isReadable = !field.relation || this.catalog.models.has(field.relation);
        return isReadable && Boolean(super.canFollowRelationFor(field));
    }
}

class GroupingPopover extends ReadablePopover {
    canFollowRelationFor(field: FieldDefinition): boolean {
        return field.type === "many2one" && !!field.store && super.canFollowRelationFor(field);
    }

    async followRelation(field: FieldDefinition) {
        // Odoo's own queue, so that a later choice overtakes this one.
        await this.keepLast?.add(this.catalog.describe(field.relation ?? ""));
        return super.followRelation(field);
    }
}

export class FieldSelector extends ModelFieldSelector {
    static components = { Popover: ReadablePopover };
}

export class GroupingSelector extends ModelFieldSelector {
    static components = { Popover: GroupingPopover };
}

export class FilterSelector extends DomainSelector {
    getPathEditorInfo(resModel: string, defaultCondition: object) {
        return { ...super.getPathEditorInfo(resModel, defaultCondition), component: FieldSelector };
    }
}
