<?xml version="1.0" encoding="UTF-8"?>
<templates xml:space="preserve">
    <t t-inherit="mail.Chatter" t-inherit-mode="extension">
        <xpath expr="//*[hasclass('o-mail-Followers')]" position="before">
            <t t-component="this.OwlboardStar" className="'text-action px-2'" hotkey="'shift+f'"
               record="this.props.record ?? { resModel: this.props.threadModel, resId: this.props.threadId }"/>
        </xpath>
    </t>
</templates>
