<?xml version="1.0" encoding="UTF-8"?>
<!-- Generated from src/boards/ask/ask_dialog.xml by build.mjs. Do not edit. -->
<templates xml:space="preserve">
    <t t-name="web_owlboard.AskDialog">
        <Dialog title.translate="Ask Owlboard" size="'lg'" contentClass="'o_owlboard_ask_dialog'">
            <AskBox question="this.question" offers="this.offers" hasList="!this.state.tile" onDone="() => {}"/>
            <t t-if="this.state.tile">
                <div class="d-flex align-items-center gap-3 my-2">
                    <span class="o_owlboard_muted me-auto" t-out="this.question.answer.offer.description"/>
                    <PeriodPicker t-if="this.asksPeriod" period="this.state.scope.period" onSelect.bind="this.setPeriod"/>
                </div>
                <div class="o_owlboard_answer" t-attf-style="--h: {{ this.sizeOf(this.state.tile).h }}">
                    <TileFrame t-key="this.state.tile.kind" tile="this.state.tile" scope="this.state.scope"/>
                </div>
            </t>
            <t t-set-slot="footer">
                <button class="o_owlboard_add_answer btn btn-primary" t-att-disabled="!this.state.tile" t-on-click="() => this.add()">Add to a board</button>
                <button class="btn btn-secondary" t-on-click="() => this.props.close()">Close</button>
            </t>
        </Dialog>
    </t>
</templates>
