<?xml version="1.0" encoding="UTF-8"?>
<!-- Generated from src/favorites/list/favorite_list.xml by build.mjs. Do not edit. -->
<templates xml:space="preserve">
    <t t-name="web_owlboard.FavoriteList">
        <div t-ref="root" class="o_owlboard_favorites d-flex flex-column">
            <div class="px-3 py-2">
                <input t-ref="autofocus" type="search" class="o_input o-navigable" placeholder="Search your favorites…" aria-label="Search your favorites"
                       t-on-input="(event) => this.state.search = event.target.value" t-on-keydown="this.onSearchKeydown"/>
            </div>
            <div class="overflow-y-auto">
                <section t-foreach="this.groups" t-as="group" t-key="group.name" role="group" t-att-aria-label="group.name">
                    <div class="o_owlboard_favorite_app d-flex align-items-center gap-2 px-3 pt-2 pb-1 fw-bold">
                        <img t-if="group.icon" t-att-src="group.icon" alt="" width="20" height="20"/>
                        <span class="text-truncate" t-out="group.name"/>
                    </div>
                    <div class="o_owlboard_favorite_group">
                        <div t-foreach="group.favorites" t-as="favorite" t-key="this.keyOf(favorite)" class="o_owlboard_favorite d-flex align-items-center" t-att-data-key="this.keyOf(favorite)">
                            <span class="o_owlboard_favorite_handle o_owlboard_favorite_tool oi oi-draggable" title="Drag, or press Shift with an arrow"/>
                            <Link class="'o-navigable flex-grow-1 min-w-0 py-1'" to="this.hrefOf(favorite)" title="favorite.name"
                                  onClick="(event) => this.open(favorite, event)" t-on-keydown="(event) => this.onKeydown(favorite, group.favorites, event)">
                                <span class="o_owlboard_favorite_name d-block text-truncate" t-out="favorite.name"/>
                                <span class="d-flex align-items-baseline small o_owlboard_muted">
                                    <span class="o_owlboard_favorite_detail text-truncate" t-att-title="favorite.detail"><t t-out="favorite.kind"/><t t-if="favorite.detail"> · <t t-out="favorite.detail"/></t></span>
                                    <span t-if="favorite.archived" class="badge rounded-pill text-bg-secondary ms-1">Archived</span>
                                </span>
                            </Link>
                            <button class="o_owlboard_favorite_dialog o_owlboard_favorite_tool fa fa-window-maximize" tabindex="-1" title="Open in a dialog (Shift+Enter)"
                                    aria-label="Open in a dialog" t-on-click="() => this.openInDialog(favorite)"/>
                            <Link class="'o_owlboard_favorite_tool fa fa-external-link'" tabindex="-1" to="this.hrefOf(favorite)" target="'_blank'"
                                  title.translate="Open in a new tab (Ctrl+Enter)" aria-label.translate="Open in a new tab"/>
                            <button class="o_owlboard_favorite_remove o_owlboard_favorite_tool oi oi-close me-2" tabindex="-1" title="Remove (Delete)"
                                    aria-label="Remove" t-on-click="() => this.remove(favorite)"/>
                        </div>
                    </div>
                </section>
            </div>
            <!-- Below the list, so that no row moves under the pointer. -->
            <t t-set="removal" t-value="this.state.removed.at(-1)"/>
            <div t-if="removal" class="sticky-bottom d-flex align-items-baseline gap-2 px-3 py-1 bg-200" role="status">
                <span class="flex-shrink-0">Removed:</span>
                <span class="me-auto text-truncate" t-out="removal.favorite.name"/>
                <button class="o_owlboard_undo o-navigable btn btn-link p-0" t-on-click="() => this.undo(removal)">Undo</button>
            </div>
            <div class="o_owlboard_favorites_status o_owlboard_muted text-center" role="status">
                <p t-if="this.favorites.failure">
                    <t t-out="this.favorites.failure"/>
                    <button class="o-navigable btn btn-link p-0 ms-1 align-baseline" t-on-click="() => this.favorites.load()">Retry</button>
                </p>
                <p t-elif="!this.favorites.list">Loading…</p>
                <p t-elif="!this.all.length">No favorites yet. Click the star above a record's messages to keep it here.</p>
                <p t-elif="!this.matching.length">No favorite matches.</p>
                <p t-elif="this.isCut">Search to find the others.</p>
            </div>
        </div>
    </t>
</templates>
