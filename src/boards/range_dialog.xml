<?xml version="1.0" encoding="UTF-8"?>
<templates xml:space="preserve">
    <t t-name="web_owlboard.RangeDialog">
        <Dialog title.translate="Custom range" size="'sm'">
            <div class="d-flex gap-3">
                <div>
                    <label class="fw-bold" for="o_owlboard_from">From</label>
                    <DateTimeInput id="'o_owlboard_from'" type="'date'" value="this.day('from')" onApply="(day) => this.setDay('from', day)"/>
                </div>
                <div>
                    <label class="fw-bold" for="o_owlboard_to">To</label>
                    <DateTimeInput id="'o_owlboard_to'" type="'date'" value="this.day('to')" onApply="(day) => this.setDay('to', day)"/>
                </div>
            </div>
            <p t-if="this.isBackwards" class="mt-2 mb-0 text-danger" role="alert">The range ends before it starts.</p>
            <t t-set-slot="footer">
                <button class="btn btn-primary" data-hotkey="q" t-att-disabled="this.isBackwards or !this.range.from or !this.range.to" t-on-click="() => this.apply()">Apply</button>
                <button class="btn btn-secondary" data-hotkey="x" t-on-click="() => this.props.close()">Discard</button>
            </t>
        </Dialog>
    </t>
</templates>
