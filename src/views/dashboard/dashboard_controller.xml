<?xml version="1.0" encoding="UTF-8"?>
<templates xml:space="preserve">
    <t t-name="web_owlboard.DashboardView">
        <div class="o_owlboard_dashboard_view" t-att-class="this.props.className" t-ref="root">
            <Layout className="this.state.isSample ? 'o_view_sample_data' : ''" display="this.props.display">
                <t t-set-slot="control-panel-additional-actions"><CogMenu/></t>
                <t t-set-slot="layout-actions"><SearchBar toggler="this.searchBarToggler"/></t>
                <t t-set-slot="control-panel-navigation-additional">
                    <t t-component="this.searchBarToggler.component" t-props="this.searchBarToggler.props"/>
                </t>
                <ActionHelper t-if="this.state.isSample" noContentHelp="this.props.info.noContentHelp"/>
                <DashboardRenderer t-key="this.state.isSample" archInfo="this.archInfo" resModel="this.props.resModel" domain="this.domain" context="this.props.context"
                                   isSample="this.state.isSample" selected="this.selected" onSelect.bind="this.select" onEmpty.bind="this.onEmpty"/>
            </Layout>
        </div>
    </t>
</templates>
