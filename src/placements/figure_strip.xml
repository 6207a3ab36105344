<?xml version="1.0" encoding="UTF-8"?>
<templates xml:space="preserve">
    <t t-name="web_owlboard.FigureStrip">
        <section t-if="this.state.failure or this.state.boards?.length !== 0" class="o_owlboard_strip d-flex align-items-center flex-shrink-0 border-bottom d-print-none"
                 aria-label="Key figures of this search" t-att-aria-busy="this.state.isLoading ? 'true' : 'false'">
            <div t-if="this.state.failure" class="d-flex align-items-center gap-2 px-3 min-w-0 o_owlboard_muted" role="status">
                <i class="fa fa-exclamation-circle text-danger" role="img" aria-label="Error"/>
                <span class="text-truncate" t-att-title="this.state.failure">The key figures could not be loaded: <t t-out="this.state.failure"/></span>
                <button class="o_owlboard_retry btn btn-link p-0 flex-shrink-0" t-on-click="() => this.load()">Retry</button>
            </div>
            <span t-elif="!this.state.boards" class="px-3 o_owlboard_quiet">Loading…</span>
            <t t-else="">
                <t t-foreach="this.state.boards" t-as="board" t-key="board.id">
                    <t t-foreach="board.figures" t-as="figure" t-key="figure.tile.id">
                        <t t-set="reading" t-value="this.readingOf(figure, this.env.isSmall)"/>
                        <button class="o_owlboard_strip_figure" t-att-data-tooltip="reading.note" t-att-aria-description="reading.note"
                                t-att-aria-disabled="reading.records ? 'false' : 'true'" t-on-click="() => reading.records and this.drillDown(reading.records)">
                            <span class="o_owlboard_strip_name o_owlboard_quiet d-block text-truncate">
                                <t t-out="reading.name"/>
                                <t t-if="reading.scope" t-out="' · ' + reading.scope"/>
                            </span>
                            <span class="d-flex align-items-center gap-2">
                                <b class="o_owlboard_strip_value" t-out="reading.text"/>
                                <t t-if="reading.change" t-call="web_owlboard.ChangeBadge">
                                    <t t-set="change" t-value="reading.change"/>
                                </t>
                                <span t-if="reading.light" class="o_owlboard_badge" t-attf-class="o_owlboard_tone_{{ reading.light.tone }}">
                                    <i class="fa me-1" t-att-class="reading.light.icon" aria-hidden="true"/>
                                    <t t-out="reading.light.label"/>
                                </span>
                                <i t-if="reading.hasWarning" class="fa fa-exclamation-triangle o_owlboard_tile_warning" role="img" aria-label="Warning"/>
                            </span>
                        </button>
                    </t>
                </t>
                <div class="d-flex align-items-center flex-shrink-0 ms-auto px-2">
                    <LiveStatus t-if="this.live.reason"/>
                    <button t-foreach="this.state.boards" t-as="board" t-key="board.id" class="o_owlboard_strip_board btn btn-link px-2 text-nowrap"
                            data-tooltip="Open the whole board" t-on-click="() => this.openBoard(board.id)">
                        <i class="fa fa-tachometer me-1" aria-hidden="true"/>
                        <t t-out="board.name"/>
                    </button>
                </div>
            </t>
        </section>
    </t>
</templates>
