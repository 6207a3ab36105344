<?xml version="1.0" encoding="UTF-8"?>
<!-- Generated from src/navigation/app_action.xml by build.mjs. Do not edit. -->
<templates xml:space="preserve">
    <t t-name="web_owlboard.AppAction">
        <t t-set="screen" t-value="this.state.screen"/>
        <div t-ref="root" class="o_owlboard_app" t-att-class="this.props.className" tabindex="-1">
            <Outlet t-if="screen.components.length" route="screen.route" components="screen.components"/>
            <Layout t-else="" display="{ controlPanel: {} }">
                <div class="o_owlboard_no_page p-5 text-center" role="alert">
                    <p class="fs-3 fw-bold" t-out="screen.problem">There is no such page.</p>
                    <button t-if="screen.problem" class="btn btn-secondary me-1" t-on-click="() => this.retry()">Retry</button>
                    <Link t-if="screen.route.path !== '/'" to="{ app: this.app }" class="'btn btn-primary'">Go to the first page</Link>
                </div>
            </Layout>
        </div>
    </t>

    <t t-name="web_owlboard.Outlet">
        <t t-set="inner" t-value="this.props.components.slice(1)"/>
        <ErrorBoundary t-if="inner.length" resetKey="this.props.route.path">
            <t t-component="this.props.components[0]" route="this.props.route">
                <Outlet route="this.props.route" components="inner"/>
            </t>
        </ErrorBoundary>
        <ErrorBoundary t-else="" t-key="this.props.route.path">
            <t t-component="this.props.components[0]" route="this.props.route"/>
        </ErrorBoundary>
    </t>
</templates>
