<?xml version="1.0" encoding="UTF-8"?>
<!-- Generated from src/favorites/favorite_menu.xml by build.mjs. Do not edit. -->
<templates xml:space="preserve">
    <t t-name="web_owlboard.FavoriteMenu">
        <Dropdown position="'bottom-end'" state="this.menu" beforeOpen="this.loadList" menuClass="'o_owlboard_favorites_menu'">
            <button class="o_owlboard_favorites_toggle" aria-label="Favorites" title="Favorites" data-hotkey="shift+b">
                <i class="fa fa-lg fa-star" aria-hidden="true"/>
            </button>
            <t t-set-slot="content">
                <t t-component="this.list" close.alike="() => this.menu.close()"/>
            </t>
        </Dropdown>
    </t>
</templates>
