<?xml version="1.0" encoding="UTF-8"?>
<!-- Generated from src/favorites/star.xml by build.mjs. Do not edit. -->
<templates xml:space="preserve">
    <t t-name="web_owlboard.FavoriteStar">
        <button type="button" class="o_owlboard_star btn btn-link" t-att-class="this.props.className ?? 'p-0 border-0 align-baseline'"
                t-att-aria-pressed="`${this.isStarred}`" aria-label="Favorite" t-att-title="this.label" t-att-data-hotkey="this.props.hotkey"
                t-on-click.stop="this.toggle" t-on-keydown="(event) => event.key === 'Enter' and event.stopPropagation()">
            <i class="fa" t-att-class="this.isStarred ? 'fa-star' : 'fa-star-o'" aria-hidden="true"/>
        </button>
    </t>
</templates>
