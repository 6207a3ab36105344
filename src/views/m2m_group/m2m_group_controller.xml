<?xml version="1.0" encoding="UTF-8"?>
<templates xml:space="preserve">
    <t t-name="web_owlboard.M2mGroupView">
        <div class="o_owlboard_m2m_view" t-att-class="this.props.className" t-ref="root">
            <Layout display="this.props.display">
                <t t-set-slot="control-panel-create-button">
                    <button t-if="this.model.archInfo.canCreate and this.props.createRecord" class="o_owlboard_m2m_new btn btn-primary" data-hotkey="c"
                            t-on-click="() => this.props.createRecord()">New</button>
                </t>
                <t t-set-slot="control-panel-additional-actions"><CogMenu/></t>
                <t t-set-slot="layout-actions"><SearchBar toggler="this.searchBarToggler"/></t>
                <t t-set-slot="control-panel-navigation-additional">
                    <t t-component="this.searchBarToggler.component" t-props="this.searchBarToggler.props"/>
                </t>
                <div t-if="this.model.failure" class="alert alert-warning m-3 align-self-start" role="alert">
                    <t t-out="this.model.failure"/>
                    <button class="btn btn-link p-0 ms-2 align-baseline" t-on-click="() => this.model.load(this.props)">Retry</button>
                </div>
                <div t-elif="this.model.page?.groups.length" class="o_owlboard_m2m_cards">
                    <t t-foreach="this.model.page.groups" t-as="group" t-key="group.id">
                        <t t-call="web_owlboard.M2mGroupCard"/>
                    </t>
                </div>
                <ActionHelper t-else="" noContentHelp="this.props.info.noContentHelp"/>
            </Layout>
        </div>
    </t>

    <t t-name="web_owlboard.M2mGroupCard">
        <article class="o_owlboard_tile o_owlboard_m2m_card d-flex flex-column" t-att-data-color="this.colorOf(group)" t-att-aria-label="this.titleOf(group)">
            <header class="d-flex align-items-center gap-2 mb-2">
                <img t-if="this.imageOf(group)" t-att-src="this.imageOf(group)" alt="" loading="lazy"/>
                <div class="min-w-0">
                    <h2 class="o_owlboard_tile_title m-0 text-truncate" t-att-class="{ 'fst-italic': !group.id }" t-att-title="this.titleOf(group)" t-out="this.titleOf(group)"/>
                    <span class="o_owlboard_m2m_count o_owlboard_quiet" t-out="this.countText(group)"/>
                </div>
            </header>
            <ul class="list-unstyled flex-grow-1 mx-n2 mb-1">
                <li t-foreach="group.records" t-as="record" t-key="record.id">
                    <Link class="'o_owlboard_link o_owlboard_row d-flex align-items-center gap-2 w-100 px-2 py-1'" to="{ resModel: this.props.resModel, resId: record.id }"
                          onClick="(event) => this.open(record, group, event)">
                        <span class="text-truncate me-auto" t-att-title="record.name" t-out="record.name"/>
                        <span t-if="this.colorOf(record)" class="o_owlboard_pill" t-att-data-color="this.colorOf(record)"/>
                    </Link>
                </li>
            </ul>
            <button class="o_owlboard_link o_owlboard_see_all align-self-start" t-on-click="() => this.listAll(group)">List all</button>
        </article>
    </t>
</templates>
