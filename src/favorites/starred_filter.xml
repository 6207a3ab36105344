<?xml version="1.0" encoding="UTF-8"?>
<templates xml:space="preserve">
    <t t-name="web_owlboard.StarredFilter">
        <t t-if="this.domain">
            <CheckboxItem class="{ o_owlboard_starred_filter: true, selected: this.isActive }" checked="this.isActive" closingMode="'none'"
                          onSelected.bind="this.toggle">Starred</CheckboxItem>
            <div role="separator" class="dropdown-divider"/>
        </t>
    </t>

    <t t-inherit="web.SearchBarMenu" t-inherit-mode="extension">
        <xpath expr="//div[hasclass('o_filter_menu')]/DropdownItem" position="before">
            <t t-component="this.OwlboardStarredFilter"/>
        </xpath>
    </t>
</templates>
