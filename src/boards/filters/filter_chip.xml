<?xml version="1.0" encoding="UTF-8"?>
<templates xml:space="preserve">
    <t t-name="web_owlboard.FilterChip">
        <t t-set="filter" t-value="this.props.filter"/>
        <div t-ref="root" class="o_owlboard_filter" t-att-class="{ o_owlboard_filter_set: filter.values.length, 'd-print-none': !filter.values.length }">
            <span t-if="filter.tileId !== undefined" class="o_owlboard_filter_text text-truncate" t-att-title="filter.text">
                <i class="fa fa-filter me-1" role="img" aria-label="Picked in a tile"/>
                <t t-out="filter.label"/>: <b t-out="filter.text"/>
            </span>
            <Dropdown t-else="" state="this.menu" menuClass="'o_owlboard_filter_menu'">
                <button class="o_owlboard_filter_text d-flex align-items-center gap-1" t-att-title="filter.text">
                    <span class="text-truncate"><t t-out="filter.label"/><t t-if="filter.text">: <b t-out="filter.text"/></t></span>
                    <i class="fa fa-caret-down d-print-none" aria-hidden="true"/>
                </button>
                <t t-set-slot="content">
                    <SearchList search.bind="this.search" isChecked="(option) => this.isChecked(option)" onSelect="(option) => this.props.onToggle(option.value)"/>
                    <t t-if="this.props.onKeep">
                        <div class="dropdown-divider" role="separator"/>
                        <DropdownItem class="{ o_owlboard_keep_filter: true, selected: this.props.isKept }" onSelected="() => this.props.onKeep()"
                                      attrs="{ role: 'checkbox', 'aria-checked': `${this.props.isKept}` }">Always offer this filter</DropdownItem>
                    </t>
                </t>
            </Dropdown>
            <button t-if="filter.values.length or !this.props.isKept" class="o_owlboard_remove_filter d-print-none" t-att-aria-label="this.removeLabel"
                    t-on-click="() => this.props.onRemove()">
                <i class="oi oi-close" aria-hidden="true"/>
            </button>
        </div>
    </t>
</templates>
