<?xml version="1.0" encoding="UTF-8"?>
<templates xml:space="preserve">
    <t t-name="web_owlboard.AskBox">
        <t t-set="question" t-value="this.props.question"/>
        <div t-ref="root" class="o_owlboard_ask" t-on-keydown="this.onKeydown">
            <form t-on-submit.prevent="() => this.submit()">
                <label class="d-block">
                    <span class="d-block fs-4 fw-bold mb-1">What do you want to see?</span>
                    <input t-ref="autofocus" type="text" class="o_owlboard_ask_text form-control form-control-lg" maxlength="300" autocomplete="off" enterkeyhint="go"
                           t-att-value="question.text" t-att-placeholder="this.placeholder" t-on-input="(event) => question.type(event.target.value)"/>
                </label>
            </form>
            <t t-slot="aside"/>
            <div class="mt-2" role="status">
                <div t-if="question.failure" class="alert alert-warning py-2 mb-2" t-out="question.failure"/>
                <Understanding t-elif="question.answer?.query" answer="question.answer" onOther="(key) => question.ask(key)"/>
                <p t-elif="this.isPuzzled" class="o_owlboard_puzzled o_owlboard_muted mb-2">
                    No indicator that you may read goes by these words. Try others, or clear the question to see them all.
                </p>
            </div>
            <t t-if="this.props.hasList">
                <section t-foreach="this.sections" t-as="section" t-key="section_index" t-att-aria-label="section.title">
                    <h3 class="o_owlboard_offers_title" t-out="section.title"/>
                    <button t-foreach="section.offers" t-as="offer" t-key="offer.key" type="button" class="o_owlboard_offer" t-att-data-indicator="offer.key"
                            t-on-click="() => this.choose(offer)">
                        <b t-out="offer.name"/>
                        <span class="o_owlboard_quiet" t-out="offer.description"/>
                    </button>
                </section>
            </t>
            <t t-slot="default"/>
        </div>
    </t>

    <t t-name="web_owlboard.Understanding">
        <div class="o_owlboard_understanding d-flex flex-column gap-2 mb-2">
            <div t-if="this.parts.length" class="d-flex flex-wrap align-items-baseline gap-1">
                <span class="o_owlboard_muted me-1">Understood:</span>
                <span t-foreach="this.parts" t-as="part" t-key="part_index" class="o_owlboard_understood" t-att-title="part.words" t-out="part.text"/>
            </div>
            <div t-if="this.ignored" class="o_owlboard_ignored alert alert-warning py-2 m-0 text-break">
                <i class="fa fa-exclamation-triangle me-1" aria-hidden="true"/>
                <t t-out="[this.ignored, ...this.props.answer.problems].join(' ')"/>
            </div>
            <div t-if="this.props.answer.offer?.is_limited" class="o_owlboard_muted">
                <i class="fa fa-user-o me-1" aria-hidden="true"/>This counts only the records that you may see. The company's figure can be higher or lower.
            </div>
            <div t-if="this.props.onOther and this.props.answer.others.length" class="d-flex flex-wrap align-items-baseline column-gap-3">
                <span class="o_owlboard_muted">Or did you mean:</span>
                <button t-foreach="this.props.answer.others" t-as="other" t-key="other[0]" type="button" class="o_owlboard_other btn btn-link p-0"
                        t-on-click="() => this.props.onOther(other[0])" t-out="other[1]"/>
            </div>
        </div>
    </t>
</templates>
