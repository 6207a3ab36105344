<?xml version="1.0" encoding="UTF-8"?>
<templates xml:space="preserve">
    <t t-name="web_owlboard.DigMenu">
        <t t-set="offer" t-value="this.props.offer"/>
        <Dropdown state="this.menu" manual="true" noClasses="true" menuRef="this.menuRef" menuClass="'o_owlboard_dig_menu'" onOpened.bind="this.focusFirst">
            <span class="o_owlboard_dig_anchor d-print-none" aria-hidden="true" t-attf-style="left: {{ offer.place.x }}px; top: {{ offer.place.y }}px"/>
            <t t-set-slot="content">
                <div class="o_owlboard_dig_group dropdown-header text-body fw-bolder text-truncate" t-att-title="offer.label" t-out="offer.label"/>
                <SearchList t-if="this.state.isSearching" search.bind="this.search" onSelect="offer.split"/>
                <t t-else="">
                    <DropdownItem class="'o_owlboard_dig_records'" onSelected="offer.openRecords">
                        <i class="fa fa-fw fa-list me-1" aria-hidden="true"/>Its records
                    </DropdownItem>
                    <DropdownItem t-if="offer.filter" class="'o_owlboard_pick'" onSelected="offer.filter.toggle">
                        <i class="fa fa-fw fa-filter me-1" aria-hidden="true"/>
                        <t t-if="offer.filter.isSet">Stop filtering the board</t>
                        <t t-else="">Filter the board</t>
                    </DropdownItem>
                    <t t-if="this.state.splits?.length !== 0">
                        <div class="dropdown-divider" role="separator"/>
                        <div class="dropdown-header o_owlboard_muted">Split by</div>
                        <div t-if="this.state.failure" class="o_owlboard_dig_failure dropdown-header text-wrap text-danger" t-out="this.state.failure"/>
                        <!-- As tall as the list will be: a phone's sheet takes its height when it opens. -->
                        <t t-elif="!this.state.splits">
                            <span t-foreach="[...Array(this.shortList + 1).keys()]" t-as="line" t-key="line" class="o_owlboard_dig_loading dropdown-item disabled" aria-hidden="true">
                                <span class="placeholder w-50 rounded opacity-25"/>
                            </span>
                        </t>
                        <t t-else="">
                            <DropdownItem t-foreach="this.likeliest" t-as="split" t-key="split.groupby" class="'o_owlboard_dig_split text-truncate'" onSelected="() => offer.split(split)">
                                <i class="fa fa-fw me-1" t-att-class="split.cut === 'time' ? 'fa-calendar' : 'fa-sitemap'" aria-hidden="true"/>
                                <t t-out="split.label"/>
                            </DropdownItem>
                            <DropdownItem t-if="this.likeliest.length &lt; this.state.splits.length" class="'o_owlboard_dig_more'" closingMode="'none'" onSelected="() => this.state.isSearching = true">
                                <i class="fa fa-fw fa-ellipsis-h me-1" aria-hidden="true"/>Something else…
                            </DropdownItem>
                        </t>
                    </t>
                </t>
            </t>
        </Dropdown>
    </t>
</templates>
