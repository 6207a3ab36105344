import { Component, onError, useState, xml } from "@odoo/owl";
import { Layout } from "@web/search/layout";
import { lazyComponent } from "./lazy_component";

export const FIGURE_STRIP = "web_owlboard.FigureStrip";

/** Keeps the room for the figures above a list, which neither waits for them nor fails with them. */
class FigureSlot extends Component {
    static template = xml`
        <t t-if="this.state.strip" t-component="this.state.strip"/>
        <div t-elif="this.state.strip === null" class="flex-shrink-0 border-bottom bg-view" style="height: 53px"/>`;
    static props = {};

    declare state: { strip: unknown };

    setup() {
        this.state = useState({ strip: null });
        const giveUp = (error: unknown) => {
            this.state.strip = false;
            console.warn(error);
        };
        onError(giveUp);
        lazyComponent(FIGURE_STRIP).then((strip) => (this.state.strip = strip), giveUp);
    }
}

Object.assign(Layout.prototype, { OwlboardFigures: FigureSlot });
