<?xml version="1.0" encoding="UTF-8"?>
<!-- Generated from src/boards/wall/wall_screen.xml by build.mjs. Do not edit. -->
<templates xml:space="preserve">
    <t t-name="web_owlboard.WallScreen">
        <div class="o_owlboard_wall o_owlboard_dark d-flex flex-column h-100" t-att-class="{ o_owlboard_wall_idle: this.state.isIdle }"
             t-on-pointermove="() => this.wake()" t-on-pointerdown="() => this.wake()">
            <header class="o_owlboard_wall_header d-flex flex-wrap align-items-center column-gap-3">
                <h1 class="m-0 text-truncate" t-out="this.board?.name"/>
                <span t-if="this.board" class="o_owlboard_wall_note" t-out="this.periodWithComparison(this.board)"/>
                <div class="o_owlboard_wall_controls d-flex ms-auto">
                    <t t-if="this.hasSeveral">
                        <button class="o_owlboard_wall_previous" aria-label="Previous board" title="Previous board (Left arrow)" t-on-click="() => this.turn(-1)">
                            <i class="oi oi-chevron-left" aria-hidden="true"/>
                        </button>
                        <button class="o_owlboard_wall_pause" aria-label="Pause" title="Pause or resume (Space)"
                                t-att-aria-pressed="this.state.isPaused ? 'true' : 'false'" t-on-click="() => this.togglePause()">
                            <i class="fa" t-att-class="this.state.isPaused ? 'fa-play' : 'fa-pause'" aria-hidden="true"/>
                        </button>
                        <button class="o_owlboard_wall_next" aria-label="Next board" title="Next board (Right arrow)" t-on-click="() => this.turn(1)">
                            <i class="oi oi-chevron-right" aria-hidden="true"/>
                        </button>
                    </t>
                    <button t-if="!this.screen.isFull" aria-label="Full screen" title="Full screen" t-on-click="() => this.enterFullScreen()">
                        <i class="fa fa-expand" aria-hidden="true"/>
                    </button>
                    <button class="o_owlboard_wall_leave" aria-label="Leave wall mode" title="Leave wall mode (Escape)" t-on-click="() => this.leave()">
                        <i class="oi oi-close" aria-hidden="true"/>
                    </button>
                </div>
                <span t-if="this.hasSeveral" class="o_owlboard_wall_position o_owlboard_wall_note">
                    <span t-if="this.state.isPaused" class="me-2">Paused</span>
                    <t t-out="this.position + 1"/> / <t t-out="this.state.boards.length"/>
                </span>
                <LiveStatus/>
            </header>
            <div class="position-relative flex-grow-1">
                <WallSlide t-foreach="this.state.boards ?? []" t-as="slide" t-key="slide.id" board="slide" isShown="slide.id === this.board.id"/>
                <div t-if="!this.board" class="o_owlboard_notice h-100 p-3 fs-3" role="status">
                    <i class="fa fa-3x fa-television opacity-50" aria-hidden="true"/>
                    <span t-if="this.state.boards">No board to show. They may be empty, deleted or no longer shared with you.</span>
                    <span t-else="" t-out="this.live.reason"/>
                </div>
            </div>
            <div t-if="this.hasSeveral and !this.state.isPaused" t-key="this.board.id" class="o_owlboard_wall_progress"
                 t-attf-style="animation-duration: {{ this.settings.seconds }}s"/>
        </div>
    </t>

    <t t-name="web_owlboard.WallSlide">
        <div class="o_owlboard_wall_slide" t-att-class="{ invisible: !this.props.isShown }" t-ref="root">
            <div class="o_owlboard_grid" t-attf-style="--rows: {{ this.rows }}">
                <div t-foreach="this.cells" t-as="cell" t-key="cell.tile.id" class="o_owlboard_cell"
                     t-attf-style="--x: {{ cell.tile.x + 1 }}; --y: {{ cell.y + 1 }}; --w: {{ cell.tile.w }}; --h: {{ cell.tile.h }}">
                    <TileFrame tile="cell.tile" scope="this.scope" menu="false"/>
                </div>
            </div>
        </div>
    </t>
</templates>
