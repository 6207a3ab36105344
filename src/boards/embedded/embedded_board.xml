<?xml version="1.0" encoding="UTF-8"?>
<templates xml:space="preserve">
    <t t-name="web_owlboard.EmbeddedBoard">
        <t t-set="board" t-value="this.loaded?.board"/>
        <div t-ref="root" class="o_owlboard_embedded_board">
            <t t-if="board?.tiles.length">
                <div class="o_owlboard_embedded_bar d-flex flex-wrap-reverse align-items-center justify-content-end gap-2">
                    <p t-if="this.limitedNotice" class="o_owlboard_limited o_owlboard_quiet m-0">
                        <i class="fa fa-user-o me-1" aria-hidden="true"/>
                        <t t-out="this.limitedNotice"/>
                    </p>
                    <div class="d-flex gap-1 min-w-0">
                        <LiveStatus/>
                        <PeriodPicker period="this.scope.period" hotkeys="false" onSelect.bind="this.setPeriod" onStep.bind="this.stepPeriod"/>
                    </div>
                </div>
                <!-- By record, or the last one's figures would stay while those of the next load. -->
                <BoardGrid t-key="this.props.record?.id ?? 0" tiles="this.tiles" scope="this.scope" onRetry.alike="() => this.state.retries++"/>
                <p t-if="this.fixedTargetsNotice" class="o_owlboard_fixed_targets o_owlboard_quiet mt-2 mb-0">
                    <i class="fa fa-bullseye me-1" aria-hidden="true"/>
                    <t t-out="this.fixedTargetsNotice"/>
                </p>
                <p t-if="this.leftOutNotice" class="o_owlboard_left_out o_owlboard_quiet mt-2 mb-0">
                    <i class="fa fa-ban me-1" aria-hidden="true"/>
                    <t t-out="this.leftOutNotice"/>
                </p>
            </t>
            <div t-elif="this.loaded" class="o_owlboard_notice o_owlboard_embedded_notice" role="status">
                <i class="fa fa-2x fa-tachometer opacity-25" aria-hidden="true"/>
                <span t-out="this.emptyNotice"/>
            </div>
            <div t-elif="this.state.failure" class="o_owlboard_notice o_owlboard_embedded_notice" role="status">
                <i class="fa fa-exclamation-circle text-danger" role="img" aria-label="Error"/>
                <span t-out="this.state.failure"/>
                <button class="o_owlboard_retry btn btn-link p-0" t-on-click="() => this.load(this.props)">Retry</button>
            </div>
            <div t-else="" class="o_owlboard_embedded_notice d-flex flex-column" aria-busy="true">
                <div class="o_owlboard_skeleton o_owlboard_skeleton_chart"/>
            </div>
        </div>
    </t>
</templates>
