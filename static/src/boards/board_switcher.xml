<?xml version="1.0" encoding="UTF-8"?>
<!-- Generated from src/boards/board_switcher.xml by build.mjs. Do not edit. -->
<templates xml:space="preserve">
    <t t-name="web_owlboard.BoardSwitcher">
        <Dropdown position="'bottom-end'" menuClass="'o_owlboard_boards_menu'">
            <button class="o_owlboard_switcher btn btn-secondary o-dropdown-caret" data-hotkey="w">
                <i class="fa fa-th-large" role="img" aria-label="Board"/>
                <span class="me-auto text-truncate" t-out="this.currentName"/>
            </button>
            <t t-set-slot="content">
                <t t-foreach="this.sections" t-as="section" t-key="section_index">
                    <div class="dropdown-header" t-out="section.title"/>
                    <t t-foreach="section.boards" t-as="board" t-key="board.id">
                        <t t-set="isCurrent" t-value="board.id === this.props.currentId"/>
                        <DropdownItem class="{ 'text-truncate': true, selected: isCurrent }" attrs="{ role: 'menuitemradio', 'aria-checked': `${isCurrent}` }"
                                      onSelected="() => this.props.onSelect(board.id)">
                            <t t-out="board.name"/>
                        </DropdownItem>
                    </t>
                </t>
                <div class="dropdown-divider" role="separator"/>
                <DropdownItem class="'o_owlboard_new_board'" onSelected="() => this.props.onCreate()">New board</DropdownItem>
            </t>
        </Dropdown>
    </t>
</templates>
