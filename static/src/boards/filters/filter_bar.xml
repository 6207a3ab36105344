<?xml version="1.0" encoding="UTF-8"?>
<!-- Generated from src/boards/filters/filter_bar.xml by build.mjs. Do not edit. -->
<templates xml:space="preserve">
    <t t-name="web_owlboard.FilterBar">
        <div t-ref="root" class="o_owlboard_filters d-flex flex-wrap align-items-center gap-2" role="group" aria-label="Filters">
            <t t-foreach="this.props.model.filters" t-as="filter" t-key="this.keyOf(filter)">
                <FilterChip filter="filter" isKept="this.props.model.isKept(filter)" startsOpen="this.keyOf(filter) === this.state.justAdded"
                            onToggle="(value) => this.toggle(filter, value)" onRemove="() => this.remove(filter)"
                            onKeep="this.props.board.can_edit ? () => this.keep(filter) : undefined"/>
            </t>
            <Dropdown menuClass="'o_owlboard_filter_menu'">
                <button class="o_owlboard_add_filter btn btn-link px-1 d-print-none" data-hotkey="f">
                    <i class="fa fa-filter me-1" aria-hidden="true"/>Add a filter
                </button>
                <t t-set-slot="content">
                    <SearchList search.bind="this.searchFields" onSelect.bind="this.add"/>
                </t>
            </Dropdown>
            <button t-if="this.hasValues" class="o_owlboard_clear_filters btn btn-link px-1 d-print-none" t-on-click="() => this.props.onChange([])">Clear all</button>
        </div>
    </t>
</templates>
