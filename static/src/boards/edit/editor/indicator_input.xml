<?xml version="1.0" encoding="UTF-8"?>
<!-- Generated from src/boards/edit/editor/indicator_input.xml by build.mjs. Do not edit. -->
<templates xml:space="preserve">
    <t t-name="web_owlboard.IndicatorInput">
        <div t-ref="root" class="o_owlboard_indicator">
            <div t-if="this.props.onChange" class="o_owlboard_chosen d-flex align-items-start gap-3">
                <div class="me-auto min-w-0">
                    <b class="d-block fs-5 text-break" t-out="this.offer?.name ?? this.props.query.indicator"/>
                    <span t-if="this.offer" class="o_owlboard_muted" t-out="this.offer.description"/>
                    <span t-else="" role="alert">This indicator is gone, or you may not read it.</span>
                </div>
                <button type="button" class="o_owlboard_change_indicator btn btn-secondary flex-shrink-0" t-on-click="() => this.props.onChange()">Replace</button>
            </div>
            <label t-else="" class="o_owlboard_question">
                <span>Indicator</span>
                <Choice choices="this.indicators" value="this.props.query.indicator" update.bind="this.setIndicator"/>
            </label>
            <t t-if="this.offer">
                <t t-if="this.props.split">
                    <div class="o_owlboard_question o_owlboard_ask_split">
                        <span>Split by</span>
                        <Chips choices="this.splitChoices(0)" value="this.splitBy[0] ?? ''" label.translate="Split by" update.alike="(name) => this.setSplit(0, name)"/>
                    </div>
                    <label t-if="this.splitBy.length" class="o_owlboard_question o_owlboard_ask_second_split">
                        <span>Then by</span>
                        <Choice choices="this.splitChoices(1)" value="this.splitBy[1] ?? ''" update.alike="(name) => this.setSplit(1, name)"/>
                    </label>
                    <label t-if="this.step" class="o_owlboard_question o_owlboard_ask_step">
                        <span>Interval</span>
                        <Choice choices="this.steps" value="this.step" update.bind="this.setStep"/>
                    </label>
                    <BoundsInput t-if="this.age" t-key="this.age.name" bands="this.age.bands" update.bind="this.setAge"/>
                </t>
                <div t-if="this.offer.has_date" class="o_owlboard_question o_owlboard_ask_period">
                    <span>Period</span>
                    <div class="d-flex flex-column gap-2">
                        <Chips choices="this.periodsAtHand" value="this.period" label.translate="Period" update.bind="this.setPeriod"/>
                        <Choice t-key="this.period" choices="this.otherPeriods" value="''" label.translate="Another period" update.bind="this.setPeriod"/>
                    </div>
                </div>
                <div t-if="this.props.hasLimit and (this.order !== undefined or this.splitBy.length > 1 or this.props.query.limit)" class="o_owlboard_question o_owlboard_ask_limit">
                    <span>Show the first</span>
                    <div class="o_owlboard_pair">
                        <NumberInput value="this.props.query.limit" isCount="true" label.translate="Show the first" placeholder.translate="Automatic" update.alike="(limit) => this.edit({ limit })"/>
                        <Choice t-if="this.order !== undefined" choices="this.orders" value="this.order" label.translate="Order" update.bind="this.setOrder"/>
                    </div>
                </div>
                <button t-if="this.canEditDomain and this.domain === '[]' and !this.state.isNarrowing" type="button" class="o_owlboard_narrow btn btn-link p-0 mb-3"
                        t-on-click="() => this.state.isNarrowing = true">
                    <i class="fa fa-filter me-1" aria-hidden="true"/>Count only some of its records
                </button>
                <div t-elif="this.canEditDomain" class="o_owlboard_ask_filter mb-3" role="group" aria-label="Filter">
                    <div class="fw-bold">Filter</div>
                    <FilterSelector t-key="this.offer.model" resModel="this.offer.model" domain="this.domain" readonly="false" isDebugMode="!!this.env.debug"
                                    update.alike="(domain) => this.edit({ domain })"/>
                </div>
                <div t-elif="this.domain !== '[]'" class="o_owlboard_question o_owlboard_ask_filter">
                    <span>Filter</span>
                    <span>
                        It has the filter that its question asked for.
                        <button type="button" class="btn btn-link p-0 align-baseline" t-on-click="() => this.edit({ domain: undefined })">Remove</button>
                    </span>
                </div>
            </t>
        </div>
    </t>
</templates>
