import { Component, xml } from "@odoo/owl";
import { _t } from "@web/core/l10n/translation";
import { formatValue, readOnServer, tileKinds, tileProps } from "@web_owlboard/api";

class PlainTile extends Component {
    static props = tileProps;
    static template = xml`
        <button class="o_owlboard_link o_owlboard_value" t-out="this.text"
                t-on-click="() => this.props.openRecords(this.props.figures.main.domain)"/>`;

    get text() {
        const { main } = this.props.figures;
        return formatValue(main.value, main);
    }
}

tileKinds.add("plain", {
    component: PlainTile,
    label: _t("Plain figure"),
    icon: "fa-square-o",
    size: { w: 3, h: 2 },
    skeleton: "figure",
    queries: readOnServer("plain"),
});
