<?xml version="1.0" encoding="UTF-8"?>
<!-- Generated from src/boards/board_switcher.xml by build.mjs. Do not edit. -->
<templates xml:space="preserve">
    <t t-name="web_owlboard.BoardSwitcher">
        <Dropdown position="'bottom-end'" menuClass="'o_owlboard_boards_menu o_owlboard_filter_menu'">
            <button class="o_owlboard_switcher btn btn-secondary o-dropdown-caret" data-hotkey="w">
                <i class="fa fa-th-large" role="img" aria-label="Board"/>
                <span class="me-auto text-truncate" t-out="this.currentName"/>
            </button>
            <t t-set-slot="content">
                <SearchList search.bind="this.search" isCurrent="(board) => board.id === this.props.currentId" onSelect="(board) => this.props.onSelect(board.id)"/>
                <div class="dropdown-divider" role="separator"/>
                <DropdownItem class="'o_owlboard_new_board'" attrs="{ role: 'button' }" onSelected="() => this.props.onCreate()">New board</DropdownItem>
            </t>
        </Dropdown>
    </t>
</templates>
