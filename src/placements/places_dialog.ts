import { Component, onMounted, onWillStart, useRef, useState } from "@odoo/owl";
import { Dialog } from "@web/core/dialog/dialog";
import { _t } from "@web/core/l10n/translation";
import { formatList } from "@web/core/l10n/utils";
import { rpcBus } from "@web/core/network/rpc";
import { boardActions } from "@web_owlboard/boards/actions";
import type { Board } from "@web_owlboard/boards/types";
import { failureMessage } from "@web_owlboard/core/failures";
import { ALL_TIME, periodLabel } from "@web_owlboard/core/periods";
import type { ServiceFactories } from "services";

type Kind = "menu" | "page" | "figures";

interface Place {
    id: number;
    kind: Kind;
    label: string;
    title: string;
    period: string | false;
}

interface Offer {
    key: string;
    kind: Kind;
    section: string;
    label: string;
    /** The names of the tiles that follow the record or the search there, and of the others. */
    shown: string[];
    left_out: string[];
}

/** The answer of `owlboard.board.read_places`. */
interface Places {
    places: Place[];
    offers: Offer[];
    periods: string[];
    groups: string[];
    is_for_me: boolean;
}

const KINDS = {
    menu: {
        icon: "fa-bars",
        label: _t("In an app's menu"),
        field: _t("Menu"),
        none: _t("The board is in all your menus already."),
    },
    page: {
        icon: "fa-folder-o",
        label: _t("As a page of a form"),
        field: _t("Form"),
        none: _t("There is no further kind of record that this board's tiles can be tied to."),
    },
    figures: {
        icon: "fa-list",
        label: _t("Key figures above a list or kanban"),
        field: _t("Screen"),
        none: _t("There is no further list whose search this board's key figures can follow."),
    },
};

const BLANK = { key: "", title: "", period: "" };

export class PlacesDialog extends Component<
    { board: Board; close: () => void },
    { services: ServiceFactories }
> {
    static template = "web_owlboard.PlacesDialog";
    static components = { Dialog };
    static props = ["board", "close"];

    declare state: { answer: Places | null; isPending: boolean; failure: string; done: string };
    declare choice: typeof BLANK & { kind: Kind };
    declare heading: { el: HTMLElement | null };
    readonly kinds = KINDS;
    readonly periodLabel = periodLabel;

    setup() {
        this.state = useState({ answer: null, isPending: false, failure: "", done: "" });
        this.choice = useState({ ...BLANK, kind: "menu" });
        this.heading = useRef("heading");
        onWillStart(() => this.attempt());
        // Odoo would start on the first button, where Enter removes a place.
        onMounted(() => this.heading.el?.focus());
    }

    get title(): string {
        return _t("Show “%s” in other apps", this.props.board.name);
    }

    get audience(): string {
        const { groups = [], is_for_me } = this.state.answer ?? {};
        if (!groups.length) {
            return _t(
                "The board is private, so only you see it there. Share it to show it to others.",
            );
        }
        return is_for_me
            ? _t("It is shown to those whom the board is shared with: %s.", formatList(groups))
            : _t(
                  "It is shown to those whom the board is shared with: %s. You are not one of them.",
                  formatList(groups),
              );
    }

    get offers(): Offer[] {
        return this.state.answer?.offers.filter(({ kind }) => kind === this.choice.kind) ?? [];
    }

    get sections(): [string, Offer[]][] {
        const names = [...new Set(this.offers.map(({ section }) => section))];
        return names.map((name) => [name, this.offers.filter(({ section }) => section === name)]);
    }

    get offer(): Offer | undefined {
        return this.offers.find(({ key }) => key === this.choice.key);
    }

    /** Above a list, "All time" is what no period means. */
    get periods(): string[] {
        const all = this.state.answer?.periods ?? [];
        return all.filter((period) => this.choice.kind === "page" || period !== ALL_TIME);
    }

    get preview(): string[] {
        const { shown = [], left_out = [] } = this.offer ?? {};
        const [following, others] = [formatList(shown), formatList(left_out)];
        const sentences =
            this.choice.kind === "figures"
                ? [
                      _t("These follow the search: %s.", following),
                      left_out.length &&
                          _t("These are of other records, and are left out: %s.", others),
                  ]
                : [
                      _t("The tiles count only what belongs to the open record."),
                      left_out.length &&
                          _t("These cannot be tied to it, and are left out: %s.", others),
                  ];
        return this.offer && this.choice.kind !== "menu"
            ? (sentences.filter(Boolean) as string[])
            : [];
    }

    detailsOf({ kind, title, period }: Place): string {
        const words = [
            KINDS[kind].label,
            title && _t("“%s”", title),
            period && periodLabel(period),
        ];
        return words.filter(Boolean).join(" · ");
    }

    removalOf({ label }: Place): string {
        return _t("Remove from %s", label);
    }

    chooseKind(kind: Kind) {
        Object.assign(this.choice, BLANK, { kind });
    }

    async add() {
        const { offer } = this;
        const { title, period } = this.choice;
        if (offer && !this.state.isPending) {
            await this.attempt(async () => {
                await this.change("add_place", [offer.key, title, period]);
                Object.assign(this.choice, BLANK);
                this.state.done = _t("Added to %s.", offer.label);
            });
        }
    }

    async remove({ id, label }: Place) {
        await this.attempt(async () => {
            await this.change("remove_place", [id]);
            this.state.done = _t("Removed from %s.", label);
        });
    }

    private async change(method: string, args: unknown[]) {
        await this.call(method, args);
        // The browser keeps both views and menus.
        rpcBus.trigger("CLEAR-CACHES", "get_views");
        await this.env.services.menu.reload();
        // The button that had the focus is about to go, or to be disabled.
        this.heading.el?.focus();
    }

    /** Ends by reading the places, which another manager may have changed too. */
    private async attempt(work?: () => Promise<void>) {
        Object.assign(this.state, { isPending: true, failure: "", done: "" });
        const fail = (error: unknown) => void (this.state.failure = failureMessage(error));
        await work?.().catch(fail);
        const answer = (await this.call("read_places").catch(fail)) as Places | undefined;
        Object.assign(this.state, { isPending: false, answer: answer ?? this.state.answer });
    }

    private call(method: string, args: unknown[] = []): Promise<unknown> {
        const { orm } = this.env.services;
        return orm.call("owlboard.board", method, [[this.props.board.id], ...args]);
    }
}

boardActions.add(
    "places",
    {
        label: _t("Show in other apps"),
        icon: "fa-puzzle-piece",
        isAvailable: ({ model }) => Boolean(model.board?.can_place),
        run: ({ model, services }) =>
            services.dialog.add(PlacesDialog as unknown as typeof Component, {
                board: model.board,
            }),
    },
    { sequence: 11 },
);
