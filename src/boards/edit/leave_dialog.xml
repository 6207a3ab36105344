<?xml version="1.0" encoding="UTF-8"?>
<templates xml:space="preserve">
    <t t-name="web_owlboard.LeaveDialog">
        <Dialog size="'md'" title.translate="Unsaved changes">
            <p class="mb-0">Save your changes to this board before you leave?</p>
            <t t-set-slot="footer">
                <button class="btn btn-primary" t-on-click="() => this.reply('save')">Save</button>
                <button class="btn btn-secondary" t-on-click="() => this.reply('discard')">Discard changes</button>
                <button class="btn btn-secondary" t-on-click="() => this.props.close()">Keep editing</button>
            </t>
        </Dialog>
    </t>
</templates>
