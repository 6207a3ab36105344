import { Component, toRaw, useEffect, useRef, useState } from "@odoo/owl";
import { _t } from "@web/core/l10n/translation";
import type { Tie } from "@web_owlboard/core/types";
import { useShownWhile } from "@web_owlboard/live/watch_hook";
import type { Options } from "../declarations";
import type { ViewRecord } from "../record_hook";
import { tieOf } from "../subject";

interface Props {
    record: ViewRecord;
    options: Options;
    title: string;
}

/** What a tile and a board in a view share: which record they are about, and when to fetch. */
export class EmbeddedWidget extends Component<Props> {
    static props = ["record", "options", "title", "*"];

    declare state: { isShown: boolean; isInCard: boolean };
    private started?: string;
    private reading = { subject: "", data: {}, revision: 0 };

    setup() {
        const root = useRef("root");
        this.state = useState({ isShown: false, isInCard: false });
        useShownWhile(() => this.state.isShown);
        // Odoo draws neither a closed page nor what is `invisible`, but CSS can hide it too.
        useEffect(
            (element: HTMLElement | null) => {
                if (!element) {
                    return undefined;
                }
                const look = () => (this.state.isShown = element.getClientRects().length > 0);
                const observer = new ResizeObserver(look);
                observer.observe(element);
                look();
                this.state.isInCard = Boolean(element.closest(".o_kanban_record, .o_data_row"));
                return () => observer.disconnect();
            },
            () => [root.el],
        );
    }

    get isTied(): boolean {
        return this.props.options.link !== false;
    }

    get tie(): Tie | undefined {
        return this.isTied ? tieOf(this.props.record, this.props.options) : undefined;
    }

    get subjectKey(): string {
        return JSON.stringify(this.tie ?? null);
    }

    get hasSubject(): boolean {
        return this.isTied ? Boolean(this.tie) : !this.props.record.model.useSampleModel;
    }

    /** Once it has been seen it stays, until its record gives way to another. */
    get isDrawn(): boolean {
        if (this.state.isShown) {
            this.started = this.subjectKey;
        }
        return this.hasSubject && this.started === this.subjectKey;
    }

    /** It rises when the view reads the record again, as after a save or a button. */
    get revision(): number {
        const [subject, data] = [this.subjectKey, toRaw(this.props.record.data)];
        const { reading } = this;
        const isReread = subject === reading.subject && data !== reading.data;
        this.reading = { subject, data, revision: reading.revision + Number(isReread) };
        return this.reading.revision;
    }

    get waitingNotice(): string {
        const { record, options } = this.props;
        if (this.hasSubject || record.model.useSampleModel) {
            return "";
        }
        return options.of
            ? _t("The figures come once “%s” is set.", record.fields[String(options.of)]?.string)
            : _t("The figures come once this record is saved.");
    }

    /** Or a card would open its record, as well as what was clicked. */
    keepFromCard(event: Event) {
        const isOwn =
            event instanceof KeyboardEvent
                ? event.key === "Enter" || event.key === " "
                : (event.target as Element)
                      .closest("a, button, canvas, input, [tabindex='0']")
                      ?.closest(".o_owlboard_view_widget");
        if (this.state.isInCard && isOwn) {
            event.stopPropagation();
        }
    }
}
