<?xml version="1.0" encoding="UTF-8"?>
<!-- Generated from src/core/search_list/search_list.xml by build.mjs. Do not edit. -->
<templates xml:space="preserve">
    <t t-name="web_owlboard.SearchList">
        <div class="px-3 py-1">
            <input t-ref="input" type="search" class="o_input w-100 o-navigable" placeholder="Search…" aria-label="Search"
                   t-on-keydown="this.onKeydown" t-on-input="(event) => this.searchSoon(event.target.value)"/>
        </div>
        <div class="o_owlboard_options" role="menu">
            <t t-foreach="this.state.options or []" t-as="option" t-key="option_index">
                <div t-if="option.section and option.section !== this.state.options[option_index - 1]?.section" class="dropdown-header text-body" t-out="option.section"/>
                <DropdownItem class="{ 'text-truncate': true, selected: (this.props.isChecked ?? this.props.isCurrent)?.(option) }" attrs="this.attributes(option)"
                              closingMode="this.props.isChecked ? 'none' : 'all'" onSelected="() => this.props.onSelect(option)">
                    <t t-out="option.label"/>
                </DropdownItem>
            </t>
        </div>
        <div class="px-3 o_owlboard_muted fst-italic text-wrap" role="status">
            <t t-if="this.state.failure" t-out="this.state.failure"/>
            <t t-elif="!this.state.options">Loading…</t>
            <t t-elif="!this.state.options.length">Nothing found</t>
            <t t-elif="this.state.hasMore">Type to find more</t>
        </div>
    </t>
</templates>
