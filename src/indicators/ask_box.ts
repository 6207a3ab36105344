import { Component, useRef } from "@odoo/owl";
import { _t } from "@web/core/l10n/translation";
import { useAutofocus } from "@web/core/utils/hooks";
import type { Offer } from "@web_owlboard/core/indicators";
import type { Question } from "./question";
import { Understanding } from "./understanding";
import { searched } from "./word_search";

interface Props {
    question: Question;
    offers: Offer[];
    /** The user has pressed Enter or chosen from the list, and there is an answer. */
    onDone: () => void;
    /** False leaves the list out, to make room for the answer. */
    hasList?: boolean;
    slots?: object;
}

/** A question to type, over the indicators that its words find. */
export class AskBox extends Component<Props> {
    static template = "web_owlboard.AskBox";
    static components = { Understanding };
    static props = {
        question: Object,
        offers: Array,
        onDone: Function,
        hasList: { type: Boolean, optional: true },
        slots: { type: Object, optional: true },
    };
    static defaultProps = { hasList: true };

    declare root: ReturnType<typeof useRef<HTMLElement>>;

    setup() {
        this.root = useRef("root");
        useAutofocus();
    }

    /** In the viewer's own words, and so also of a database without Sales. */
    get placeholder(): string {
        const offer = this.props.offers.find((it) => it.follows_period && it.dimensions.length);
        const words = { figure: offer?.name, dimension: offer?.dimensions[0]?.label };
        return offer ? _t("e.g. %(figure)s by %(dimension)s this year", words).toLowerCase() : "";
    }

    /** By app, or in one list by how well they match. */
    get sections(): { title: string; offers: Offer[] }[] {
        const { offers, question } = this.props;
        if (question.text.trim()) {
            const textsOf = (it: Offer) => [it.name, it.synonyms ?? "", it.app ?? ""];
            const found = searched(offers, question.text, textsOf);
            return found.length ? [{ title: _t("Indicators"), offers: found }] : [];
        }
        const apps = [...new Set(offers.map(({ app }) => app))];
        return apps.map((app) => ({
            title: app || _t("Made here"),
            offers: offers.filter((offer) => offer.app === app),
        }));
    }

    /** Words that only search the list need no reply. */
    get isPuzzled(): boolean {
        const { answer } = this.props.question;
        return Boolean(answer && !answer.query && !this.sections.length);
    }

    choose(offer: Offer) {
        this.props.question.choose(offer);
        this.props.onDone();
    }

    async submit() {
        const { question } = this.props;
        const answer = await question.settled();
        const first = question.text.trim() ? this.sections[0]?.offers[0] : undefined;
        if (answer?.query) {
            this.props.onDone();
        } else if (first) {
            this.choose(first);
        }
    }

    onKeydown(event: KeyboardEvent) {
        const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
        const stops = [
            ...(this.root.el?.querySelectorAll<HTMLElement>("input, .o_owlboard_offer") ?? []),
        ];
        const next = step && stops[stops.indexOf(event.target as HTMLElement) + step];
        if (next) {
            event.preventDefault();
            next.focus();
        }
    }
}
