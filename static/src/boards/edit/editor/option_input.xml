<?xml version="1.0" encoding="UTF-8"?>
<!-- Generated from src/boards/edit/editor/option_input.xml by build.mjs. Do not edit. -->
<templates xml:space="preserve">
    <t t-name="web_owlboard.OptionInput">
        <div class="o_owlboard_option" t-att-data-option="this.props.field.name">
            <t t-call="web_owlboard.OptionInput.{{ this.props.field.type }}">
                <t t-set="field" t-value="this.props.field"/>
            </t>
            <p t-if="this.props.field.help" class="o_owlboard_hint o_owlboard_quiet" t-out="this.props.field.help"/>
        </div>
    </t>

    <t t-name="web_owlboard.OptionInput.boolean">
        <CheckBox className="'form-switch mb-2'" value="!!(this.props.value ?? field.default)" onChange.bind="this.set">
            <t t-out="this.props.field.label"/>
        </CheckBox>
    </t>

    <t t-name="web_owlboard.OptionInput.number">
        <label class="o_owlboard_question">
            <span t-out="field.label"/>
            <NumberInput value="this.number" isRatio="!!field.isInUnit and this.isRatio" placeholder="'' + (field.default ?? '')" update.bind="this.set"/>
        </label>
    </t>

    <t t-name="web_owlboard.OptionInput.text">
        <label class="o_owlboard_question">
            <span t-out="field.label"/>
            <textarea t-if="field.multiline" class="o_input" rows="6" t-att-value="this.props.value ?? ''"
                      t-on-input="(event) => this.set(event.target.value || undefined)"/>
            <input t-else="" type="text" class="o_input" t-att-value="this.props.value ?? ''"
                   t-on-input="(event) => this.set(event.target.value || undefined)"/>
        </label>
    </t>

    <t t-name="web_owlboard.OptionInput.choice">
        <label class="o_owlboard_question">
            <span t-out="field.label"/>
            <Choice choices="field.choices" value="'' + (this.props.value ?? field.default)" update.bind="this.set"/>
        </label>
    </t>

    <t t-name="web_owlboard.OptionInput.target">
        <div class="o_owlboard_question">
            <span t-out="field.label"/>
            <div class="o_owlboard_pair">
                <Choice choices="this.targetTypes" value="this.targetQuery ? 'query' : 'number'" label="'' + field.label" update.bind="this.setTargetType"/>
                <NumberInput t-if="!this.targetQuery" value="this.number" isRatio="this.isRatio" label="'' + field.label" placeholder="this.targetHint" update.bind="this.set"/>
            </div>
        </div>
        <div t-if="this.targetQuery" class="o_owlboard_subquery">
            <QueryInput query="this.targetQuery" canSwitch="true" update.bind="this.editTarget"/>
        </div>
    </t>

    <t t-name="web_owlboard.OptionInput.measures">
        <t t-call="web_owlboard.OptionInput.figures"/>
    </t>

    <t t-name="web_owlboard.OptionInput.figures">
        <div role="group" t-att-aria-label="field.label">
            <div class="fw-bold my-1" t-out="field.label"/>
            <FurtherFigures value="this.list" query="this.props.query" most="field.most" hasShapes="field.hasShapes" onlyMeasures="field.type === 'measures'" update.bind="this.edit"/>
        </div>
    </t>

    <t t-name="web_owlboard.OptionInput.grouping">
        <label t-if="this.groupings.length" class="o_owlboard_question">
            <span t-out="field.label"/>
            <Choice choices="[['', field.none], ...this.groupings]" value="'' + (this.props.value ?? '')" update="(name) => this.set(name || undefined)"/>
        </label>
    </t>

    <t t-name="web_owlboard.OptionInput.fields">
        <div class="o_owlboard_question">
            <span t-out="field.label"/>
            <div class="d-flex flex-column gap-2">
                <FieldInput t-foreach="this.list.concat('')" t-as="name" t-key="name" model="this.props.query.model" path="name" label="'' + field.label"
                            placeholder.translate="Add a field" accepts.bind="this.canShow" update="(path) => this.setItem(name_index, path)"/>
            </div>
        </div>
    </t>

    <t t-name="web_owlboard.OptionInput.sort">
        <div class="o_owlboard_question">
            <span t-out="field.label"/>
            <div class="o_owlboard_pair">
                <FieldInput model="this.props.query.model" path="this.sort.name" label="'' + field.label" placeholder.translate="The usual order"
                            accepts.bind="this.canSort" update="(name) => this.setSort(name, this.sort.name ? this.sort.direction : 'desc')"/>
                <Choice t-if="this.sort.name" choices="this.directions" value="this.sort.direction" label.translate="Direction"
                        update="(direction) => this.setSort(this.sort.name, direction)"/>
            </div>
        </div>
    </t>

    <t t-name="web_owlboard.OptionInput.queries">
        <div class="fw-bold mb-2" t-out="field.label"/>
        <NamedQueries queries="this.props.value ?? {}" taken="field.taken" seed="this.props.query ?? undefined" update.bind="this.editQueries"/>
    </t>

    <t t-name="web_owlboard.NamedQueries">
        <div t-ref="root">
            <div t-if="this.state.problem" class="alert alert-warning py-2" role="alert" t-out="this.state.problem"/>
            <div t-foreach="this.entries" t-as="entry" t-key="entry_index" class="o_owlboard_subquery">
                <label class="o_owlboard_question">
                    <span>Name</span>
                    <span class="d-flex align-items-center">
                        <NameInput value="entry[0]" update="(input) => this.rename(entry[0], input)"/>
                        <button type="button" class="btn btn-link fa fa-trash-o" aria-label="Remove" t-on-click="() => this.remove(entry[0])"/>
                    </span>
                </label>
                <QueryInput query="entry[1]" canSwitch="true" update="(change) => this.editQuery(entry[0], change)"/>
            </div>
            <button t-if="this.entries.length or this.props.seed" type="button" class="o_owlboard_add_figure btn btn-link p-0 mb-3" t-on-click="() => this.add()">Add a figure</button>
            <QueryInput t-else="" query="null" canSwitch="true" update.bind="this.editFirst"/>
        </div>
    </t>
</templates>
