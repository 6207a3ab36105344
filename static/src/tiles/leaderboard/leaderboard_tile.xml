<?xml version="1.0" encoding="UTF-8"?>
<!-- Generated from src/tiles/leaderboard/leaderboard_tile.xml by build.mjs. Do not edit. -->
<templates xml:space="preserve">
    <t t-name="web_owlboard.LeaderboardTile">
        <div class="o_owlboard_leaderboard d-flex flex-column">
            <ol class="list-unstyled d-flex flex-column flex-grow-1 m-0 overflow-y-auto" t-attf-style="--rows: {{ this.entries.length }}">
                <li t-foreach="this.entries" t-as="entry" t-key="entry.key">
                    <button class="o_owlboard_link o_owlboard_row d-flex align-items-center gap-2 w-100"
                            t-on-click="() => this.props.openRecords(entry.domain, entry.label)">
                        <span class="o_owlboard_rank o_owlboard_quiet" t-out="entry_index + 1"/>
                        <img t-if="entry.image" class="o_owlboard_image" t-att-src="entry.image" alt="" loading="lazy"/>
                        <span t-elif="this.level.image" class="o_owlboard_image"/>
                        <span class="flex-grow-1 min-w-0">
                            <span class="d-flex gap-2">
                                <span class="o_owlboard_row_label me-auto text-truncate" t-att-title="entry.label" t-out="entry.label"/>
                                <span class="o_owlboard_row_value fw-bold text-nowrap" t-out="entry.value"/>
                            </span>
                            <span class="o_owlboard_bar" t-attf-class="o_owlboard_tone_{{ entry.tone }}">
                                <span t-attf-style="width: {{ entry.width }}%"/>
                            </span>
                        </span>
                        <t t-call="web_owlboard.LeaderboardTile.change"/>
                    </button>
                </li>
            </ol>
            <t t-set="entry" t-value="this.others ?? this.total"/>
            <button t-if="!this.isPast" class="o_owlboard_link o_owlboard_row o_owlboard_quiet d-flex align-items-center gap-2" t-att-class="this.others ? 'o_owlboard_others' : 'o_owlboard_total'"
                    t-on-click="() => this.props.openRecords(entry.domain, this.others?.label)">
                <span class="me-auto" t-out="entry.label"/>
                <span t-out="entry.value"/>
                <t t-call="web_owlboard.LeaderboardTile.change"/>
            </button>
            <span t-if="this.cut" class="o_owlboard_cut o_owlboard_quiet px-2" t-out="this.cut"/>
        </div>
    </t>

    <t t-name="web_owlboard.LeaderboardTile.change">
        <span t-if="this.showsPace" class="o_owlboard_row_pace d-flex justify-content-end">
            <t t-if="entry.pace" t-call="web_owlboard.PaceBadge">
                <t t-set="words" t-value="entry.pace"/>
                <t t-set="text" t-value="entry.pace.brief"/>
            </t>
        </span>
        <span t-if="this.showsChange" class="o_owlboard_row_change d-flex justify-content-end" t-att-data-tooltip="entry.change?.versus">
            <t t-if="entry.change" t-call="web_owlboard.ChangeBadge">
                <t t-set="change" t-value="entry.change"/>
            </t>
        </span>
    </t>
</templates>
