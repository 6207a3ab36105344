<?xml version="1.0" encoding="UTF-8"?>
<!-- Generated from src/alerts/subscription_dialogs.xml by build.mjs. Do not edit. -->
<templates xml:space="preserve">
    <t t-name="web_owlboard.SubscriptionFailure">
        <div t-if="this.saving.failure" class="alert alert-danger mt-3 mb-0" role="alert" t-out="this.saving.failure"/>
    </t>

    <t t-name="web_owlboard.SubscriptionScope">
        <fieldset class="o_owlboard_subscription_scope mt-3">
            <legend class="fs-6 fw-bold mb-1">Period and filters</legend>
            <t t-if="this.scopes.saved">
                <label class="form-check">
                    <input class="form-check-input" type="radio" name="scope" t-att-checked="this.scoping.keepsSaved" t-on-change="() => this.scoping.keepsSaved = true"/>
                    <span class="me-1">As before:</span>
                    <t t-out="this.scopes.saved"/>
                </label>
                <label class="form-check">
                    <input class="form-check-input" type="radio" name="scope" t-att-checked="!this.scoping.keepsSaved" t-on-change="() => this.scoping.keepsSaved = false"/>
                    <span class="me-1">As on screen:</span>
                    <t t-out="this.scopes.shown"/>
                </label>
            </t>
            <div t-else="" t-out="this.scopes.shown"/>
            <div t-if="this.missedFilters" t-out="this.missedFilters"/>
            <div class="o_owlboard_muted" t-out="this.companyNames()"/>
        </fieldset>
    </t>

    <t t-name="web_owlboard.AlertDialog">
        <Dialog title="this.title" size="'md'" contentClass="'o_owlboard_alert_dialog'">
            <form class="d-flex flex-wrap align-items-baseline gap-2" t-on-submit.prevent="() => this.save()">
                <label for="o_owlboard_alert_condition">Tell me when the figure</label>
                <select id="o_owlboard_alert_condition" class="o_input w-auto mw-100 pe-3" t-on-change="(event) => this.setTrigger(event.target.value)">
                    <option t-foreach="this.triggers" t-as="choice" t-key="choice[0]" t-att-value="choice[0]" t-att-selected="choice[0] === this.trigger" t-out="choice[1]"/>
                </select>
                <input t-ref="autofocus" type="text" class="o_input w-25" inputmode="decimal" placeholder="Threshold" aria-label="Threshold" t-att-value="this.state.text"
                       t-on-input="(event) => this.state.text = event.target.value"/>
                <span t-out="this.suffix"/>
            </form>
            <CheckBox t-if="this.groups or this.props.tile.alert?.each_group" className="'o_owlboard_each_group mt-3'" value="this.state.eachGroup" onChange="(value) => this.state.eachGroup = value">
                <t t-out="this.eachGroupLabel"/>
            </CheckBox>
            <p class="o_owlboard_muted mt-3 mb-0">
                <t t-out="this.present"/>
                <span t-att-class="{ 'ms-1': this.present }">You are told once when it crosses and once when it is back.</span>
            </p>
            <t t-call="web_owlboard.SubscriptionScope"/>
            <div t-if="this.canWait" class="mt-3">
                <CheckBox value="this.scoping.includesUnfinished" onChange="(value) => this.scoping.includesUnfinished = value">
                    <t t-if="this.state.watch === 'figure'">Do not wait for the period to end</t>
                    <t t-else="">Do not wait for the day to end</t>
                </CheckBox>
                <div t-if="!this.scoping.includesUnfinished" class="o_owlboard_muted">
                    <t t-if="this.state.watch === 'figure'">A running period starts low, so the last one that has ended is judged.</t>
                    <t t-else="">The figures are as they stood at the end of the day before.</t>
                </div>
            </div>
            <t t-call="web_owlboard.SubscriptionFailure"/>
            <t t-set-slot="footer">
                <button class="btn btn-primary" data-hotkey="q" t-att-disabled="this.saving.isPending" t-on-click="() => this.save()">Save</button>
                <button class="btn btn-secondary" data-hotkey="x" t-on-click="() => this.props.close()">Discard</button>
                <button t-if="this.props.tile.alert" class="btn btn-secondary ms-md-auto" t-on-click="() => this.remove()">Remove the alert</button>
            </t>
        </Dialog>
    </t>

    <t t-name="web_owlboard.DigestDialog">
        <Dialog title.translate="Send me a digest" size="'md'" contentClass="'o_owlboard_digest_dialog'">
            <fieldset>
                <legend class="fs-6 fw-bold">Mail this board, with a workbook of its tiles</legend>
                <label t-foreach="this.choices" t-as="choice" t-key="choice_index" class="form-check">
                    <input class="form-check-input" type="radio" name="frequency" t-att-checked="choice[0] === this.frequency" t-on-change="() => this.frequency = choice[0]"/>
                    <t t-out="choice[1]"/>
                </label>
            </fieldset>
            <fieldset t-if="this.props.board.colleagues" class="o_owlboard_recipients mt-3">
                <legend class="fs-6 fw-bold">To</legend>
                <CheckBox value="this.recipients.me" onChange="(value) => this.recipients.me = value">Me</CheckBox>
                <label class="d-block">
                    <span class="visually-hidden">Colleagues</span>
                    <MultiRecordSelector resModel="'res.users'" resIds="this.recipients.others" domain="this.others" placeholder.translate="Add colleagues…" update="(ids) => this.recipients.others = ids"/>
                </label>
                <div t-if="this.recipients.others.length" class="o_owlboard_muted">Each gets the figures that they may see, and can stop the mails. Whoever has a digest of this board already keeps it as it is.</div>
            </fieldset>
            <t t-call="web_owlboard.SubscriptionScope"/>
            <div class="mt-3">
                <CheckBox value="this.scoping.includesUnfinished" onChange="(value) => this.scoping.includesUnfinished = value">Include the day of the mail</CheckBox>
                <div t-if="!this.scoping.includesUnfinished" class="o_owlboard_muted">The figures are as they stood at the end of the day before.</div>
            </div>
            <t t-call="web_owlboard.SubscriptionFailure"/>
            <t t-set-slot="footer">
                <button class="btn btn-primary" data-hotkey="q" t-att-disabled="this.saving.isPending" t-on-click="() => this.save()">Save</button>
                <button class="btn btn-secondary" data-hotkey="x" t-on-click="() => this.props.close()">Discard</button>
            </t>
        </Dialog>
    </t>

    <t t-name="web_owlboard.HistoryDialog">
        <Dialog title="this.title" size="'md'" contentClass="'o_owlboard_history_dialog'">
            <p class="o_owlboard_muted">The figure is noted at the start of each day, and kept for two years. Only you see it.</p>
            <Sparkline values="this.series"/>
            <table t-if="this.rows.length" class="table table-sm m-0">
                <thead><tr><th scope="col">Day</th><th scope="col" class="text-end" t-out="this.props.tile.name"/></tr></thead>
                <tbody>
                    <tr t-foreach="this.rows" t-as="row" t-key="row_index"><td t-out="row[0]"/><td class="text-end" t-out="row[1]"/></tr>
                </tbody>
            </table>
            <t t-call="web_owlboard.SubscriptionFailure"/>
            <t t-set-slot="footer">
                <t t-if="this.props.tile.history">
                    <button class="btn btn-primary" t-on-click="() => this.props.close()">Close</button>
                    <button class="btn btn-secondary text-danger ms-md-auto" t-on-click="() => this.keep(false)">Stop and delete this history</button>
                </t>
                <t t-else="">
                    <button class="btn btn-primary" data-hotkey="q" t-att-disabled="this.saving.isPending" t-on-click="() => this.keep(true)">Start today</button>
                    <button class="btn btn-secondary" data-hotkey="x" t-on-click="() => this.props.close()">Discard</button>
                </t>
            </t>
        </Dialog>
    </t>
</templates>
