<?xml version="1.0" encoding="UTF-8"?>
<!-- Generated from src/boards/board_screen.xml by build.mjs. Do not edit. -->
<templates xml:space="preserve">
    <t t-name="web_owlboard.BoardScreen">
        <t t-set="board" t-value="this.model.board"/>
        <div class="o_owlboard_dashboard" t-att-class="this.props.className" t-ref="root">
            <Layout display="{ controlPanel: {} }">
                <t t-set-slot="control-panel-navigation-additional">
                    <div class="o_owlboard_controls d-flex gap-1 min-w-0">
                        <LiveStatus t-if="this.model.board"/>
                        <BoardSwitcher t-if="this.model.boards.length" boards="this.model.boards" sections="this.model.sections" currentId="this.model.board?.id"
                                       onSelect.alike="(resId) => this.open({ resId })" onCreate.alike="() => this.edit()"/>
                        <t t-if="this.model.board">
                            <PeriodPicker period="this.model.scope.period" onSelect.bind="this.setPeriod" onStep.bind="this.stepPeriod"/>
                            <ComparisonPicker compare="this.model.scope.compare" onSelect.bind="this.setComparison"/>
                            <button class="o_owlboard_refresh btn btn-secondary d-print-none" data-hotkey="r" data-tooltip="Refresh" aria-label="Refresh"
                                    t-on-click="() => this.model.refresh()">
                                <i class="fa fa-refresh" aria-hidden="true"/>
                            </button>
                            <button t-if="this.model.board.can_edit" class="o_owlboard_edit btn btn-secondary text-nowrap d-print-none" data-hotkey="e" aria-label="Edit"
                                    t-on-click="() => this.edit(this.model.board.id)">
                                <i class="fa fa-pencil" aria-hidden="true"/>
                                <span class="d-none d-lg-inline ms-1">Edit</span>
                            </button>
                        </t>
                        <BoardMenu model="this.model" open.alike="(resId) => this.open({ resId })"/>
                    </div>
                </t>
                <div t-if="board?.tiles.length" t-key="board.id">
                    <h1 class="d-none d-print-block fs-2">
                        <t t-out="board.name"/>
                        <small class="ms-3 fw-normal o_owlboard_muted" t-out="this.periodWithComparison(this.model.scope)"/>
                        <small class="ms-3 fw-normal o_owlboard_muted" t-out="this.companyNames()"/>
                    </h1>
                    <FilterBar model="this.model" board="board" onChange.bind="this.setFilters"/>
                    <p t-if="board.limited?.length" class="o_owlboard_limited o_owlboard_muted small mx-3 mt-2 mb-0">
                        <i class="fa fa-user-o me-1" aria-hidden="true"/>
                        <t t-out="this.limitedNotice"/>
                    </p>
                    <BoardGrid tiles="board.tiles" scope="this.model.scope" onRetry.alike="() => this.model.refresh()" onPick.bind="this.pick"/>
                </div>
                <div t-else="" class="o_view_nocontent">
                    <div class="o_nocontent_help">
                        <t t-if="this.model.failure !== null">
                            <p class="o_view_nocontent_neutral_face">The board could not be loaded</p>
                            <p role="alert" t-out="this.model.failure"/>
                            <button class="o_owlboard_retry btn btn-primary" t-on-click="() => this.open(this.model.location)">Retry</button>
                        </t>
                        <t t-elif="board">
                            <p class="o_view_nocontent_empty_folder">This board has no tiles yet</p>
                            <button t-if="board.can_edit" class="btn btn-primary" t-on-click="() => this.edit(board.id)">Add tiles</button>
                        </t>
                        <t t-else="">
                            <p class="o_view_nocontent_smiling_face">No board yet</p>
                            <p>A board shows the figures behind your records.</p>
                            <button class="o_owlboard_new_board btn btn-primary" t-on-click="() => this.edit()">Create a board</button>
                        </t>
                    </div>
                </div>
            </Layout>
        </div>
    </t>
</templates>
