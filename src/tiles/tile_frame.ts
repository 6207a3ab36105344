import { Component, onError, onWillUpdateProps, useRef, useState } from "@odoo/owl";
import { browser } from "@web/core/browser/browser";
import { deserializeDateTime, formatDateTime } from "@web/core/l10n/dates";
import { _t } from "@web/core/l10n/translation";
import { deepEqual } from "@web/core/utils/objects";
import { failureMessage } from "@web_owlboard/core/failures";
import { periodLabel } from "@web_owlboard/core/periods";
import { useResults } from "@web_owlboard/core/results_hook";
import type { Asked, Domain, Failure, Figure } from "@web_owlboard/core/types";
import type { ServiceFactories } from "services";
import type { TileContext } from "./actions";
import { DigMenu } from "./dig/dig_menu";
import { useDigging } from "./dig/digging_hook";
import { isSameTile } from "./dig/trail";
import type { Subject } from "./dig/trail";
import { TrailBar } from "./dig/trail_bar";
import type { Picked } from "./explore/picks";
import { missedFilters } from "./explore/missed_filters";
import { scopeNotes } from "./explore/scope_notes";
import { TileMenu } from "./explore/tile_menu";
import { askedBy, plainQueries, queriesOf } from "./reading";
import { kindNamed, TileError } from "./registry";
import type { Named, Scope, Tile, TileKind } from "./registry";
import { useReordering } from "./reordering_hook";

interface Props {
    tile: Tile;
    scope: Scope;
    /** Retries a failed request for all the tiles that shared it. */
    onRetry?: () => void;
    /** False hides the menu, and a click on a group opens its records at once. */
    menu?: boolean;
    /** Only to be looked at: no menu, and nothing in the body takes a click or the focus. */
    inert?: boolean;
    /** Nothing around it names the scope's period, so the tile does. */
    alone?: boolean;
    /** Lets a click on a group filter other tiles. */
    onPick?: (picks: Picked[]) => void;
    /** What is picked in this tile, each with its words. */
    picks?: (Picked & { text: string })[];
    slots?: object;
}

interface Problem {
    message: string;
    icon: string;
    canRetry?: boolean;
}

function explain(error: unknown): string {
    if (!(error instanceof TileError)) {
        browser.console.error(error); // a bug, whose stack a developer needs
    }
    return failureMessage(error);
}

/** Fetches a tile's figures and shows its kind's component, or why it cannot. */
export class TileFrame extends Component<Props, { services: ServiceFactories }> {
    static template = "web_owlboard.TileFrame";
    static components = { DigMenu, TileMenu, TrailBar };
    static props = {
        tile: Object,
        scope: Object,
        onRetry: { type: Function, optional: true },
        menu: { type: Boolean, optional: true },
        inert: { type: Boolean, optional: true },
        alone: { type: Boolean, optional: true },
        onPick: { type: Function, optional: true },
        picks: { type: Array, optional: true },
        slots: { type: Object, optional: true },
    };

    declare results: ReturnType<typeof useResults<Subject>>;
    /** A crash belongs to the answer that was being drawn: the next one gets its chance. */
    declare state: { fault: string | null; crash: { answer: unknown; message: string } | null };
    declare digging: ReturnType<typeof useDigging>;
    declare inOrder: ReturnType<typeof useReordering>;
    declare root: { el: HTMLElement | null };
    private retries = 0;
    private subject?: Subject;

    setup() {
        this.results = useResults<Subject>();
        this.state = useState({ fault: null, crash: null });
        this.root = useRef("root");
        this.digging = useDigging(this);
        this.inOrder = useReordering(
            () => this.shownTile,
            () => this.reload(),
        );
        this.load(this.props);
        onWillUpdateProps((props: Props) => this.load(props));
        onError((error: Error) => {
            const { answer } = this.results.state;
            // Once only, or a fault in the frame's own template would render for ever.
            if (this.state.crash?.answer !== answer) {
                this.state.crash = { answer, message: explain(error.cause ?? error) };
            }
        });
    }

    reload() {
        this.load(this.props);
    }

    private load(props: Props) {
        try {
            const { tile, scope: given, steps } = this.digging.subjectFor(props.tile, props.scope);
            const scope = this.ignoresPeriod(tile)
                ? { ...given, period: this.subject?.scope.period }
                : given;
            const queries = queriesOf(this.inOrder(tile), scope);
            this.state.fault = null;
            const before = this.subject;
            this.subject =
                before?.tile === tile && deepEqual(before.scope, scope)
                    ? before
                    : { tile, scope, steps };
            void this.results.load(this.subject, queries, (scope.revision ?? 0) + this.retries);
        } catch (error) {
            this.state.fault = explain(error);
        }
    }

    /** Its figures have said so, and then another period is no reason to fetch them again. */
    private ignoresPeriod(tile: Tile): boolean {
        const { answer } = this.results.state;
        const main = answer?.results.main as Figure | undefined;
        return main?.tile?.follows_period === false && isSameTile(tile, answer?.subject.tile);
    }

    /** The tile that the figures belong to: an edited one takes over once its own are there. */
    get shownTile(): Tile {
        const tile =
            this.results.state.answer?.subject.tile ?? this.subject?.tile ?? this.props.tile;
        // Snapshots are of the unfiltered figure.
        const isFiltered = tile.history && this.props.scope.filters?.length;
        return isFiltered ? { ...tile, history: undefined } : tile;
    }

    get kind(): TileKind {
        return kindNamed(this.shownTile.kind);
    }

    get problem(): Problem | null {
        const { answer, failure } = this.results.state;
        const icon = "fa-exclamation-circle";
        const { fault, crash } = this.state;
        if (fault !== null) {
            return { message: fault, icon };
        }
        if (crash && crash.answer === answer) {
            return { message: crash.message, icon };
        }
        if (failure !== null) {
            return { message: failure, icon, canRetry: true };
        }
        const failed = Object.values(answer?.results ?? {}).find(
            (result): result is Failure => "error" in result,
        );
        if (!failed) {
            return null;
        }
        const { code, message } = failed.error;
        return {
            message,
            icon: code === "access" ? "fa-lock" : icon,
            canRetry: code === "timeout",
        };
    }

    get figures(): Named<Figure> | undefined {
        return this.problem ? undefined : (this.results.state.answer?.results as Named<Figure>);
    }

    private get asked(): Record<string, Asked> {
        const { figures } = this;
        const { subject } = this.results.state.answer ?? {};
        return figures && subject ? askedBy(subject.tile, subject.scope, figures) : {};
    }

    get missedFilters(): string {
        const { filters } = this.results.state.answer?.subject.scope ?? {};
        return filters?.length ? missedFilters(Object.values(this.asked), filters) : "";
    }

    /** For a print and a picture, which are seen without the board's bar. */
    get scopeNotes(): string[] {
        const { filters } = this.results.state.answer?.subject.scope ?? {};
        const main = this.figures?.main;
        const notes = main?.asked ? scopeNotes(main, filters) : [];
        return notes.filter((note) => note !== this.missedFilters);
    }

    get warnings(): string {
        const all = (Object.values(this.figures ?? {}) as Figure[])
            .flatMap((figure) => [figure, ...(figure.also ?? [])])
            .flatMap(({ warnings }) => warnings);
        return [...new Set(all.map(({ message }) => message))].join(" ");
    }

    /** Names the period of a tile that does not follow the board's. */
    get ownPeriod(): string | null {
        const { tile, scope } = this.props;
        const main = this.figures?.main;
        const [asked] = main?.tile?.follows_period === false ? plainQueries(main.asked?.query) : [];
        const query = tile.query ?? asked;
        if (query?.period) {
            return periodLabel(query.period);
        }
        const isUndated = query?.indicator
            ? asked && !asked.date_field
            : query && !query.date_field;
        if (!scope.period || this.age) {
            return null;
        }
        const isNamed = this.props.alone && main?.tile?.follows_period;
        return isUndated ? _t("As of now") : isNamed ? periodLabel(scope.period) : null;
    }

    get periodHint(): string | undefined {
        return this.props.alone ? undefined : _t("This tile does not follow the board's period");
    }

    get companyNote(): string {
        const record = this.figures?.main?.record;
        return record?.is_company_of ? _t("For all of %s", record.name) : "";
    }

    get aside(): string {
        return (this.figures && this.kind.note?.(this.figures)) || "";
    }

    get explanation(): string {
        const description = this.figures?.main?.indicator?.description;
        return [this.props.tile.name, description].filter(Boolean).join("\n");
    }

    /** For figures from a stored copy of the records. */
    get age(): string {
        const moment = this.figures?.main?.as_of;
        return moment ? _t("As of %s", formatDateTime(deserializeDateTime(moment))) : "";
    }

    get picked(): string {
        return this.props.picks?.map(({ text }) => text).join(" / ") ?? "";
    }

    get hasMenu(): boolean {
        return this.props.menu !== false && !this.props.inert;
    }

    getContext(): TileContext {
        const { tile, scope } = this.digging.subjectFor(this.props.tile, this.props.scope);
        return {
            // Without an id it has no pin, alert or history, which would be of all records.
            tile: scope.record ? { ...tile, id: undefined } : tile,
            scope,
            figures: this.results.state.loading ? undefined : this.figures,
            computedAt: this.results.state.answer?.at,
            element: this.root.el as HTMLElement,
            services: this.env.services,
        };
    }

    openRecords(domain: Domain, label?: string, from?: Figure) {
        const [[name = "main", asked] = []] = Object.entries(this.asked);
        const own = this.figures?.[name];
        const figure = from ? { asked: own?.asked, ...from } : own;
        const { subject } = this.results.state.answer ?? {};
        if (subject && asked && own && figure) {
            this.digging.open(subject, own, { asked, figure, domain, label });
        }
    }

    retry() {
        if (this.props.onRetry) {
            this.props.onRetry();
        } else {
            this.retries++;
            this.reload();
        }
    }
}
