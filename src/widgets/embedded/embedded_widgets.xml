<?xml version="1.0" encoding="UTF-8"?>
<templates xml:space="preserve">
    <t t-name="web_owlboard.TileWidget">
        <WidgetProblem t-if="this.problem" message="this.problem"/>
        <div t-else="" t-ref="root" class="o_owlboard_view_widget" t-on-click="this.keepFromCard" t-on-keydown="this.keepFromCard">
            <div class="o_owlboard_tile_place" t-att-style="this.style">
                <!-- By record, or the last one's figures would stay while those of the next load. -->
                <TileFrame t-if="this.isDrawn" t-key="this.subjectKey" tile="this.tile" scope="this.scope" menu="this.hasMenu" alone="true"/>
                <div t-else="" class="o_owlboard_tile d-flex flex-column">
                    <h2 class="o_owlboard_tile_title m-0 text-truncate" t-out="this.props.title"/>
                    <div class="o_owlboard_tile_body d-flex flex-column">
                        <div t-if="this.waitingNotice" class="o_owlboard_notice o_owlboard_waiting" t-out="this.waitingNotice"/>
                        <div t-else="" class="o_owlboard_skeleton" t-attf-class="o_owlboard_skeleton_{{ this.skeleton }}"/>
                    </div>
                </div>
            </div>
            <t t-call="web_owlboard.UntiedNote"/>
        </div>
    </t>

    <t t-name="web_owlboard.BoardWidget">
        <WidgetProblem t-if="this.problem" message="this.problem"/>
        <div t-else="" t-ref="root" class="o_owlboard_view_widget" t-on-click="this.keepFromCard" t-on-keydown="this.keepFromCard">
            <EmbeddedBoard t-if="this.isDrawn" board="this.props.options.board" record="this.tie" period="this.props.options.period" revision="this.revision"/>
            <div t-else="" class="o_owlboard_notice o_owlboard_embedded_notice">
                <t t-if="this.waitingNotice">
                    <i class="fa fa-2x fa-tachometer opacity-25" aria-hidden="true"/>
                    <span class="o_owlboard_waiting" t-out="this.waitingNotice"/>
                </t>
            </div>
            <t t-call="web_owlboard.UntiedNote"/>
        </div>
    </t>

    <t t-name="web_owlboard.UntiedNote">
        <p t-if="!this.isTied" class="o_owlboard_untied o_owlboard_quiet mt-1 mb-0">
            <i class="fa fa-globe me-1" aria-hidden="true"/>
            <span>Overall figures, not those of this record.</span>
        </p>
    </t>
</templates>
