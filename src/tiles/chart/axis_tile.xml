<?xml version="1.0" encoding="UTF-8"?>
<templates xml:space="preserve">
    <t t-name="web_owlboard.AxisTile">
        <ChartCanvas name="this.props.tile.name" drawing="this.drawing" onOpen.bind="this.open"/>
    </t>
</templates>
