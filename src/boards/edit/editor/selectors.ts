/** Odoo's selectors, narrowed to what the catalog offers. */
import { Component, xml } from "@odoo/owl";
import { AutoComplete } from "@web/core/autocomplete/autocomplete";
import { DomainSelector } from "@web/core/domain_selector/domain_selector";
import { _t } from "@web/core/l10n/translation";
import { ModelFieldSelector } from "@web/core/model_field_selector/model_field_selector";
import { ModelFieldSelectorPopover } from "@web/core/model_field_selector/model_field_selector_popover";
import { useCatalog } from "./catalog";
import type { Catalog, RecordChoice } from "./catalog";

/** As Odoo's field service describes a field. */
export interface FieldDefinition {
    name: string;
    type: string;
    relation?: string;
    store?: boolean;
    sortable?: boolean;
}

const MOST_FOUND = 12;

interface PickerProps {
    value: string;
    placeholder: string;
    onSelect: (choice: RecordChoice) => void;
}

/** Odoo's model selector knows no menus, and is read-only on a phone. */
export class ModelPicker extends Component<PickerProps> {
    static template = xml`
        <div class="o_model_selector o_input_dropdown">
            <AutoComplete value="this.props.value" sources="this.sources" placeholder="this.props.placeholder" autoSelect="true" resetOnSelect="false"/>
            <span class="o_dropdown_button"/>
        </div>`;
    static components = { AutoComplete };
    static props = { value: String, placeholder: String, onSelect: Function };

    declare catalog: Catalog;
    readonly sources = [{ options: (text: string) => this.optionsFor(text) }];

    setup() {
        this.catalog = useCatalog();
    }

    private optionsFor(text: string) {
        const found = this.catalog.findRecords(text).filter(({ path }) => text || !path);
        const options = found.slice(0, MOST_FOUND).map((choice) => ({
            cssClass: `o_model_selector_${choice.model.replaceAll(".", "_")}`,
            label: choice.path ? `${choice.label} (${choice.path})` : choice.label,
            onSelect: () => this.props.onSelect(choice),
        }));
        const last = found.length ? _t("Type to find more") : _t("Nothing found");
        return found.length && found.length <= MOST_FOUND ? options : [...options, { label: last }];
    }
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
    static template = "web_owlboard.FieldSelector";
    static components = { Popover: ReadablePopover };
}

export class GroupingSelector extends FieldSelector {
    static components = { Popover: GroupingPopover };
}

export class FilterSelector extends DomainSelector {
    getPathEditorInfo(resModel: string, defaultCondition: object) {
        return { ...super.getPathEditorInfo(resModel, defaultCondition), component: FieldSelector };
    }
}
