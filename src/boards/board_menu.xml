<?xml version="1.0" encoding="UTF-8"?>
<templates xml:space="preserve">
    <t t-name="web_owlboard.BoardMenu">
        <Dropdown t-if="this.items.length" position="'bottom-end'">
            <button class="o_owlboard_board_menu btn btn-secondary o-no-caret d-print-none" data-hotkey="u" data-tooltip="Actions" aria-label="Actions">
                <i class="fa fa-cog" aria-hidden="true"/>
            </button>
            <t t-set-slot="content">
                <DropdownItem t-foreach="this.items" t-as="item" t-key="item[0]" class="'o_owlboard_action_' + item[0]"
                              onSelected="() => item[1].run(this.context)">
                    <i class="fa fa-fw me-1" t-att-class="item[1].icon" aria-hidden="true"/>
                    <t t-out="item[1].label"/>
                </DropdownItem>
            </t>
        </Dropdown>
    </t>
</templates>
