<?xml version="1.0" encoding="UTF-8"?>
<templates xml:space="preserve">
    <t t-inherit="web.Layout" t-inherit-mode="extension">
        <xpath expr="//t[@t-component='components.ControlPanel']" position="after">
            <t t-if="this.props.display.controlPanel and !this.env.inDialog and this.env.config.viewArch?.hasAttribute('owlboard_figures')" t-component="this.OwlboardFigures"/>
        </xpath>
    </t>
</templates>
