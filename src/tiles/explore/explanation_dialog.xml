<?xml version="1.0" encoding="UTF-8"?>
<templates xml:space="preserve">
    <t t-name="web_owlboard.ExplanationDialog">
        <Dialog title="this.props.title" size="'md'">
            <section t-foreach="this.props.sections" t-as="section" t-key="section_index" class="o_owlboard_explanation">
                <h5 t-if="section.title" class="border-bottom pb-1 text-break" t-out="section.title"/>
                <dl class="row">
                    <t t-foreach="section.facts" t-as="fact" t-key="fact_index">
                        <dt class="col-4 fw-bold" t-out="fact[0]"/>
                        <dd class="col-8 text-break text-prewrap" t-out="fact[1]"/>
                    </t>
                </dl>
            </section>
            <p class="o_owlboard_muted m-0">Only records that you may read, in the companies that you have selected, are counted.</p>
            <t t-set-slot="footer">
                <button class="btn btn-primary" t-on-click="() => this.props.close()">Close</button>
            </t>
        </Dialog>
    </t>
</templates>
