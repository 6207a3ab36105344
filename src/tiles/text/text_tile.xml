<?xml version="1.0" encoding="UTF-8"?>
<templates xml:space="preserve">
    <t t-name="web_owlboard.TextTile">
        <div class="o_owlboard_text o_owlboard_scroller text-break">
            <div t-foreach="this.lines" t-as="line" t-key="line_index" t-attf-class="o_owlboard_line_{{ line.role }}"><t t-foreach="line.pieces" t-as="piece" t-key="piece_index"><b t-if="piece.isBold" t-out="piece.text"/><a t-elif="piece.isLink" t-att-href="piece.text" target="_blank" rel="noopener noreferrer" t-out="piece.text"/><t t-else="" t-out="piece.text"/></t></div>
        </div>
    </t>
</templates>
