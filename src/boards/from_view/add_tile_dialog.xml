<?xml version="1.0" encoding="UTF-8"?>
<templates xml:space="preserve">
    <t t-name="web_owlboard.AddTileDialog">
        <Dialog title.translate="Add to Owlboard" size="'md'" contentClass="'o_owlboard_add_dialog'">
            <form class="d-flex flex-column gap-3" t-on-submit.prevent="() => this.add()">
                <label class="d-block">
                    <span class="fw-bold">Title</span>
                    <input name="name" class="o_input" type="text" required="" t-ref="autofocus" t-att-value="this.state.name"
                           t-on-input="(ev) => this.state.name = ev.target.value"/>
                </label>
                <label t-if="this.props.boards.length" class="d-block">
                    <span class="fw-bold">Board</span>
                    <select name="board" class="o_input" t-on-change="(ev) => this.chooseBoard(ev.target.value)">
                        <option t-foreach="this.props.boards" t-as="item" t-key="item.id" t-att-value="item.id"
                                t-att-selected="item.id === this.state.boardId" t-out="item.name"/>
                        <option value="0" t-att-selected="!this.board">New board…</option>
                    </select>
                </label>
                <label t-if="!this.board" class="d-block">
                    <span class="fw-bold">Name of the new board</span>
                    <input name="board_name" class="o_input" type="text" required="" t-att-value="this.state.boardName"
                           t-on-input="(ev) => this.state.boardName = ev.target.value"/>
                </label>
                <CheckBox t-if="this.props.dateField" value="this.state.followsPeriod" onChange="(value) => this.state.followsPeriod = value">
                    <t t-out="this.followLabel"/>
                </CheckBox>
                <div t-if="this.props.leftOut.length" class="alert alert-info m-0" role="status" t-out="this.leftOutNotice"/>
                <button type="submit" hidden=""/>
            </form>
            <div class="o_owlboard_add_preview mt-3" t-att-class="{ o_owlboard_add_preview_small: this.isSmall }">
                <TileFrame inert="true" tile="this.tile" scope="this.scope"/>
            </div>
            <t t-set-slot="footer">
                <button class="btn btn-primary" data-hotkey="q" t-att-disabled="!this.canAdd" t-on-click="() => this.add()">Add</button>
                <button class="btn btn-secondary" data-hotkey="x" t-on-click="() => this.props.close()">Discard</button>
            </t>
        </Dialog>
    </t>
</templates>
