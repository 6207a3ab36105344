<?xml version="1.0" encoding="UTF-8"?>
<templates xml:space="preserve">
    <t t-name="web_owlboard.TileFrame">
        <t t-set="dug" t-value="this.digging.state"/>
        <section t-ref="root" class="o_owlboard_tile position-relative d-flex flex-column" tabindex="-1" t-on-keydown="this.digging.onKeydown" t-att-class="{ o_owlboard_tile_error: this.problem }"
                 t-att-aria-label="this.props.tile.name" t-att-aria-busy="this.results.state.loading ? 'true' : 'false'">
            <header class="d-flex align-items-baseline gap-2">
                <h2 class="o_owlboard_tile_title m-0 me-auto text-truncate" t-att-title="this.explanation" t-out="this.props.tile.name"/>
                <span t-if="this.ownPeriod" class="o_owlboard_tile_period o_owlboard_quiet text-truncate"
                      t-att-data-tooltip="this.periodHint" t-out="this.ownPeriod"/>
                <span t-if="this.aside" class="o_owlboard_tile_aside o_owlboard_quiet text-truncate" t-att-title="this.aside" t-out="this.aside"/>
                <i t-if="this.props.tile.alert" class="o_owlboard_has_alert o_owlboard_quiet fa fa-bell-o d-print-none" role="img"
                   aria-label="You have an alert on this tile" data-tooltip="You have an alert on this tile"/>
                <i t-if="this.figures?.main?.is_limited" class="o_owlboard_is_limited o_owlboard_quiet fa fa-user-o d-print-none" role="img"
                   aria-label="Only the records that you may see" data-tooltip="Only the records that you may see"/>
                <t t-slot="actions"/>
                <TileMenu t-if="this.hasMenu" getContext.bind="this.getContext"/>
            </header>
            <TrailBar t-if="dug.steps.length" steps="dug.steps" figure="this.results.state.loading ? undefined : this.figures?.main" onBack="this.digging.back"/>
            <div class="o_owlboard_tile_body d-flex flex-column" t-att-inert="this.props.inert">
                <div t-if="this.problem" class="o_owlboard_notice" role="status">
                    <i class="fa text-danger" t-att-class="this.problem.icon" role="img" aria-label="Error"/>
                    <span t-out="this.problem.message"/>
                    <button t-if="this.problem.canRetry" class="o_owlboard_retry btn btn-link p-0" t-on-click="() => this.retry()">Retry</button>
                </div>
                <div t-elif="!this.figures" class="o_owlboard_skeleton" t-attf-class="o_owlboard_skeleton_{{ this.kind.skeleton }}"/>
                <div t-elif="this.kind.isEmpty?.(this.figures)" class="o_owlboard_notice o_owlboard_empty">
                    <i class="fa fa-2x opacity-25" t-att-class="this.kind.icon" aria-hidden="true"/>
                    <span>No data to display</span>
                </div>
                <t t-else="" t-component="this.kind.component" t-key="this.results.state.answer.subject.steps.length" tile="this.shownTile" figures="this.figures" openRecords.bind="this.openRecords"/>
            </div>
            <div class="o_owlboard_scope o_owlboard_quiet">
                <span t-foreach="this.scopeNotes" t-as="note" t-key="note_index" t-out="note_first ? note : ' · ' + note"/>
            </div>
            <DigMenu t-if="dug.offer" t-key="dug.clicks" offer="dug.offer"/>
            <footer t-if="this.picked" class="o_owlboard_tile_note o_owlboard_picked text-truncate" role="status">
                <i class="fa fa-filter me-1" aria-hidden="true"/>
                Other tiles show: <b t-out="this.picked"/>
            </footer>
            <footer t-if="this.companyNote" class="o_owlboard_tile_note o_owlboard_of_company text-truncate" t-att-data-tooltip="this.companyNote">
                <i class="fa fa-building-o me-1" aria-hidden="true"/>
                <t t-out="this.companyNote"/>
            </footer>
            <footer t-if="this.missedFilters" class="o_owlboard_tile_note o_owlboard_unfiltered text-truncate" t-att-data-tooltip="this.missedFilters">
                <i class="fa fa-ban me-1" aria-hidden="true"/>
                <t t-out="this.missedFilters"/>
            </footer>
            <footer t-if="this.figures?.main?.target_note" class="o_owlboard_tile_note o_owlboard_no_target text-truncate" t-att-data-tooltip="this.figures.main.target_note">
                <i class="fa fa-bullseye me-1" aria-hidden="true"/>
                <t t-out="this.figures.main.target_note"/>
            </footer>
            <footer t-if="this.age" class="o_owlboard_tile_note o_owlboard_age text-truncate">
                <i class="fa fa-clock-o me-1" aria-hidden="true"/>
                <t t-out="this.age"/>
            </footer>
            <footer t-if="this.warnings" class="o_owlboard_tile_warning small text-truncate" role="status" t-att-data-tooltip="this.warnings">
                <i class="fa fa-exclamation-triangle me-1" role="img" aria-label="Warning"/>
                <t t-out="this.warnings"/>
            </footer>
        </section>
    </t>
</templates>
