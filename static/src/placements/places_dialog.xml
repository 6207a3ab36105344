<?xml version="1.0" encoding="UTF-8"?>
<!-- Generated from src/placements/places_dialog.xml by build.mjs. Do not edit. -->
<templates xml:space="preserve">
    <t t-name="web_owlboard.PlacesDialog">
        <Dialog title="this.title" size="'md'" contentClass="'o_owlboard_places_dialog'">
            <t t-if="this.state.answer">
                <h5 t-ref="heading" class="o_owlboard_places_heading fw-bold mb-1" tabindex="-1">Where it is shown</h5>
                <ul t-if="this.state.answer.places.length" class="list-unstyled mb-2">
                    <li t-foreach="this.state.answer.places" t-as="place" t-key="place.id" class="o_owlboard_place d-flex align-items-center gap-2 py-1 border-bottom">
                        <i class="fa fa-fw o_owlboard_muted" t-att-class="this.kinds[place.kind].icon" aria-hidden="true"/>
                        <span class="flex-grow-1 min-w-0 text-break">
                            <span class="d-block" t-out="place.label"/>
                            <span class="d-block o_owlboard_quiet" t-out="this.detailsOf(place)"/>
                        </span>
                        <button class="o_owlboard_remove_place btn btn-link flex-shrink-0 px-2" t-att-aria-label="this.removalOf(place)"
                                t-att-disabled="this.state.isPending" t-on-click="() => this.remove(place)">Remove</button>
                    </li>
                </ul>
                <p t-else="" class="o_owlboard_no_places mb-1">Only in Owlboard so far.</p>
                <p class="o_owlboard_muted" t-out="this.audience"/>
                <form t-on-submit.prevent="() => this.add()">
                    <fieldset class="mb-3">
                        <legend class="h5 fw-bold mb-1">Add a place</legend>
                        <label t-foreach="Object.keys(this.kinds)" t-as="kind" t-key="kind" class="form-check">
                            <input class="form-check-input" type="radio" name="kind" t-att-value="kind" t-att-checked="kind === this.choice.kind" t-on-change="() => this.chooseKind(kind)"/>
                            <t t-out="this.kinds[kind].label"/>
                        </label>
                    </fieldset>
                    <p t-if="!this.offers.length" class="o_owlboard_muted mb-0" t-out="this.kinds[this.choice.kind].none"/>
                    <div t-else="" t-key="this.choice.kind + this.offers.length" class="o_owlboard_place_fields">
                        <label for="o_owlboard_place_key" class="fw-bold" t-out="this.kinds[this.choice.kind].field"/>
                        <select id="o_owlboard_place_key" class="o_input pe-3" t-on-change="(event) => this.choice.key = event.target.value">
                            <option value="" t-att-selected="!this.offer">Choose…</option>
                            <t t-foreach="this.sections" t-as="section" t-key="section[0]">
                                <optgroup t-if="section[0]" t-att-label="section[0]"><t t-call="web_owlboard.PlaceOptions"/></optgroup>
                                <t t-else="" t-call="web_owlboard.PlaceOptions"/>
                            </t>
                        </select>
                        <t t-if="this.choice.kind !== 'figures'">
                            <label for="o_owlboard_place_title" class="fw-bold">Title</label>
                            <input id="o_owlboard_place_title" type="text" class="o_input" maxlength="100" autocomplete="off" t-att-placeholder="this.props.board.name"
                                   t-att-value="this.choice.title" t-on-input="(event) => this.choice.title = event.target.value"/>
                        </t>
                        <t t-if="this.choice.kind !== 'menu'">
                            <label for="o_owlboard_place_period" class="fw-bold">Period</label>
                            <select id="o_owlboard_place_period" class="o_input pe-3" t-on-change="(event) => this.choice.period = event.target.value">
                                <option t-if="this.choice.kind === 'page'" value="" t-att-selected="!this.choice.period">That of the board</option>
                                <option t-else="" value="" t-att-selected="!this.choice.period">Whatever the search finds</option>
                                <option t-foreach="this.periods" t-as="period" t-key="period" t-att-value="period" t-att-selected="period === this.choice.period" t-out="this.periodLabel(period)"/>
                            </select>
                        </t>
                    </div>
                </form>
            </t>
            <div role="status">
                <p t-foreach="this.preview" t-as="sentence" t-key="sentence_index" class="o_owlboard_place_preview o_owlboard_muted mt-2 mb-0" t-out="sentence"/>
                <div t-if="this.state.done and !this.offer" class="alert alert-success mt-3 mb-0" t-out="this.state.done"/>
            </div>
            <div t-if="this.state.failure" class="alert alert-danger mt-3 mb-0" role="alert" t-out="this.state.failure"/>
            <t t-set-slot="footer">
                <button t-if="this.state.answer" class="o_owlboard_add_place btn btn-primary" data-hotkey="q" t-att-disabled="!this.offer or this.state.isPending" t-on-click="() => this.add()">Add</button>
                <button class="o_owlboard_close_places btn btn-secondary" data-hotkey="x" t-on-click="() => this.props.close()">Close</button>
            </t>
        </Dialog>
    </t>

    <t t-name="web_owlboard.PlaceOptions">
        <option t-foreach="section[1]" t-as="option" t-key="option.key" t-att-value="option.key" t-att-selected="option.key === this.choice.key" t-out="option.label"/>
    </t>
</templates>
