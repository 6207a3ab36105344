<?xml version="1.0" encoding="UTF-8"?>
<!-- Generated from src/boards/edit/editor/query_input.xml by build.mjs. Do not edit. -->
<templates xml:space="preserve">
    <t t-name="web_owlboard.QueryInput">
        <t t-if="this.props.canSwitch and this.catalog.offers.length">
            <button t-if="this.props.query?.indicator" type="button" class="o_owlboard_use_records btn btn-link p-0 mb-2" t-on-click="() => this.useRecords()">Build it from records and fields</button>
            <button t-else="" type="button" class="o_owlboard_use_indicator btn btn-link p-0 mb-2" t-on-click="() => this.useIndicator()">Take this figure from an indicator</button>
        </t>
        <IndicatorInput t-if="this.props.query?.indicator" query="this.props.query" update="this.props.update"/>
        <div t-else="" t-ref="root" class="o_owlboard_query">
            <label class="o_owlboard_question o_owlboard_ask_model">
                <span>Records</span>
                <ModelPicker value="this.modelLabel" placeholder.translate="Search: orders, leads, tasks…"
                             onSelect.bind="this.select"/>
            </label>
            <div t-if="this.failure !== null" class="alert alert-warning py-2" role="alert">
                <t t-out="this.failure"/> <span>Choose other records, or remove the tile.</span>
            </div>
            <div t-if="!this.description" class="o_owlboard_question">
                <span/>
                <div class="o_owlboard_suggested_models d-flex flex-wrap gap-1">
                    <button t-foreach="this.suggestedModels" t-as="model" t-key="model" type="button" class="btn btn-sm btn-secondary rounded-pill"
                            t-att-data-model="model" t-on-click="() => this.select({ model })" t-out="this.catalog.models.get(model)"/>
                </div>
            </div>
            <QueryQuestions t-else="" t-key="this.props.query.model" query="this.props.query" description="this.description" source="this.props.source"
                            autoInterval="this.props.autoInterval" hasPeriod="this.props.hasPeriod" update="this.props.update"/>
        </div>
    </t>

    <t t-name="web_owlboard.QueryQuestions">
        <t t-set="query" t-value="this.props.query"/>
        <div>
            <div t-if="this.props.source.measure !== 'none'" class="o_owlboard_question o_owlboard_ask_measure" role="group" aria-label="Figure">
                <span>Figure</span>
                <MeasureInput description="this.props.description" value="query.measure ?? '__count'" allowsDates="this.props.source.measure === 'any'"
                              update.alike="(measure) => this.edit({ measure })"/>
            </div>
            <t t-foreach="this.groupings" t-as="grouping" t-key="grouping_index">
                <div class="o_owlboard_question o_owlboard_ask_grouping">
                    <t t-set="label" t-if="grouping_first">Split by</t>
                    <t t-set="label" t-else="">Then by</t>
                    <span t-out="label"/>
                    <div class="o_owlboard_pair">
                        <FieldInput model="query.model" path="grouping.path" label="label.toString()" placeholder.translate="Choose a field" isGrouping="true"
                                    accepts.bind="this.canGroup" update="(path) => this.setGrouping(grouping_index, path)"/>
                        <Choice t-if="grouping.steps" choices="grouping.steps" value="grouping.step" label.translate="Interval"
                                update="(step) => this.setGrouping(grouping_index, grouping.path, step)"/>
                    </div>
                </div>
                <BoundsInput t-if="grouping.bands" t-key="grouping.path" bands="grouping.bands"
                             update="(step) => this.setGrouping(grouping_index, grouping.path, step)"/>
            </t>
            <label t-if="this.props.source.limit" class="o_owlboard_question o_owlboard_ask_limit">
                <span>Show the first</span>
                <NumberInput value="query.limit" isCount="true" placeholder.translate="Automatic" update.alike="(limit) => this.edit({ limit })"/>
            </label>
            <label t-if="this.props.description.dates.length or query.date_field" class="o_owlboard_question o_owlboard_ask_date">
                <span>Date</span>
                <Choice choices="this.dates" value="query.date_field ?? ''" update.alike="(name) => this.edit({ date_field: name || undefined })"/>
            </label>
            <label t-if="query.date_field and this.props.hasPeriod" class="o_owlboard_question o_owlboard_ask_period">
                <span>Period</span>
                <Choice choices="this.periods" value="this.period" update.bind="this.setPeriod"/>
            </label>
            <div class="o_owlboard_ask_filter mb-3" role="group" aria-label="Filter">
                <div class="fw-bold">Filter</div>
                <FilterSelector resModel="query.model" domain="this.domain" readonly="false" isDebugMode="!!this.env.debug"
                                update.alike="(domain) => this.edit({ domain })"/>
            </div>
        </div>
    </t>

    <t t-name="web_owlboard.MeasureInput">
        <div class="o_owlboard_pair">
            <label class="visually-hidden" t-att-for="this.inputId">Measure</label>
            <SelectMenu id="this.inputId" choices="this.choices" groups="this.groups" value="this.name" required="true" autoSort="false" onSelect.bind="this.select"/>
            <t t-set="shown" t-value="this.name"/>
            <Choice t-if="this.aggregators.length" choices="this.aggregators" value="this.aggregator" label.translate="Computed as"
                    update="(aggregator) => this.props.update(shown + ':' + aggregator)"/>
        </div>
    </t>

    <t t-name="web_owlboard.FieldSelector" t-inherit="web._ModelFieldSelector" t-inherit-mode="primary">
        <!-- Screen readers ignore the label of an element without a role. -->
        <xpath expr="//i[hasclass('fa-times')]" position="attributes">
            <attribute name="role">img</attribute>
        </xpath>
    </t>

    <t t-name="web_owlboard.FieldInput">
        <div class="o_owlboard_field position-relative" role="group" t-att-aria-label="this.props.label" t-on-keydown="this.onKeydown">
            <t t-component="this.selector" resModel="this.props.model" path="this.props.path" readonly="false" allowEmpty="true"
               followRelations="!!this.props.isGrouping" filter="this.props.accepts" update="(path) => this.props.update(path)"/>
            <span t-if="!this.props.path" class="position-absolute top-0 pe-none o_owlboard_muted" t-out="this.props.placeholder"/>
        </div>
    </t>
</templates>
