<?xml version="1.0" encoding="UTF-8"?>
<templates xml:space="preserve">
    <t t-name="web_owlboard.WallDialog">
        <t t-set="count" t-value="this.settings.boardIds.length"/>
        <Dialog title.translate="Wall mode" size="'md'" contentClass="'o_owlboard_wall_dialog'">
            <fieldset class="mb-3">
                <legend class="fs-6 fw-bold mb-1">Boards to show</legend>
                <CheckBox t-foreach="this.props.boards" t-as="board" t-key="board.id" className="'text-break'"
                          value="this.settings.boardIds.includes(board.id)" onChange="(isChosen) => this.choose(board.id, isChosen)">
                    <t t-out="board.name"/>
                </CheckBox>
            </fieldset>
            <div t-if="count > 1" class="mb-3">
                <label class="fw-bold" for="o_owlboard_wall_seconds">Seconds for each board</label>
                <input id="o_owlboard_wall_seconds" class="o_input w-25" type="number" t-att-min="this.limits.least" t-att-max="this.limits.most"
                       t-att-value="this.settings.seconds" t-on-change="(event) => this.setSeconds(event.target)"/>
            </div>
            <t t-if="count">
                <label class="fw-bold" for="o_owlboard_wall_address">Address to bookmark on a TV</label>
                <div class="d-flex align-items-center gap-2">
                    <input id="o_owlboard_wall_address" class="o_input flex-grow-1" readonly="readonly" t-att-value="this.address" t-on-focus="(event) => event.target.select()"/>
                    <CopyButton className="'btn-secondary'" content="this.address" copyText.translate="Copy" successText.translate="Copied"/>
                </div>
                <p class="o_owlboard_muted small mt-1 mb-0">The TV has to log in, and shows what its user may see.</p>
            </t>
            <p t-else="" class="o_owlboard_muted mb-0" role="status">Choose at least one board.</p>
            <t t-set-slot="footer">
                <button class="btn btn-primary" data-hotkey="q" t-att-disabled="!count" t-on-click="() => this.start()">Start</button>
                <button class="btn btn-secondary" data-hotkey="x" t-on-click="() => this.props.close()">Discard</button>
            </t>
        </Dialog>
    </t>
</templates>
