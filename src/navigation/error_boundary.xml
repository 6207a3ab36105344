<?xml version="1.0" encoding="UTF-8"?>
<templates xml:space="preserve">
    <t t-name="web_owlboard.ErrorBoundary">
        <t t-if="!this.state.failure" t-slot="default"/>
        <t t-else="" t-slot="fallback" t-props="this.state.failure" retry.bind="this.retry">
            <t t-call="web_owlboard.Failure"><t t-set="message" t-value="this.state.failure.message"/></t>
        </t>
    </t>
    <t t-name="web_owlboard.Failure">
        <div class="o_owlboard_failure alert alert-danger d-flex align-items-baseline gap-3 m-3" role="alert">
            <span class="me-auto text-break"><b>This could not be shown.</b> <t t-out="message"/></span>
            <button class="btn btn-secondary" t-on-click="() => this.retry()">Retry</button>
        </div>
    </t>
</templates>
