import {
    Component,
    markRaw,
    onMounted,
    onWillUpdateProps,
    useEffect,
    useRef,
    useState,
} from "@odoo/owl";
import { _t } from "@web/core/l10n/translation";
import { formatList } from "@web/core/l10n/utils";
import type { ORM } from "@web/core/orm_service";
import { registry } from "@web/core/registry";
import { deepEqual } from "@web/core/utils/objects";
import { failureMessage } from "@web_owlboard/core/failures";
import type { Period, Tie } from "@web_owlboard/core/types";
import { LiveStatus } from "@web_owlboard/live/status/live_status";
import { viewerDay } from "@web_owlboard/live/viewer_day";
import { useWatch } from "@web_owlboard/live/watch_hook";
import type { Scope } from "@web_owlboard/tiles/registry";
import type { ServiceFactories } from "services";
import { BoardGrid } from "../board_grid";
import { limitedNotice } from "../limited_notice";
import { PeriodPicker } from "../period_picker";
import { stepped } from "../period_steps";
import type { Direction } from "../period_steps";
import type { Board, BoardTile } from "../types";
import { CROWDED_BELOW_PX, uncrowded } from "./crowding";

const DEFINITIONS = ["owlboard.board", "owlboard.tile"];

export interface EmbeddedBoardProps {
    /** Its id or its external id. */
    board: number | string;
    /** Holds each tile to this record, and leaves out those that cannot be. */
    record?: Tie;
    /** The one that it opens with. By default, the board's own. */
    period?: Period;
    /** Raise it to fetch the figures again. */
    revision?: number;
}

/** The answer of `owlboard.board.read_embedded`. */
interface Embedded {
    board: Board | null;
    left_out: { name: string; reason: string }[];
    /** The names of the tiles whose target is a number. */
    fixed_targets?: string[];
}

interface State {
    /** With the arguments that it answers. */
    loaded: (Embedded & { asked: unknown[] }) | null;
    failure: string;
    period?: Period;
    retries: number;
    isNarrow: boolean;
}

/** Odoo makes a form's page anew whenever the user comes back to it, or from a list of records. */
const chosenPeriods = new WeakMap<object, Map<string, Period>>();

function argumentsOf({ board, record }: EmbeddedBoardProps): unknown[] {
    return [board, record?.model ?? false, record?.link ?? false];
}

/** A board's tiles and its period, for any place but the board's own screen. */
export class EmbeddedBoard extends Component<EmbeddedBoardProps, { services: ServiceFactories }> {
    static template = "web_owlboard.EmbeddedBoard";
    static components = { BoardGrid, LiveStatus, PeriodPicker };
    static props = {
        board: [Number, String],
        record: { type: Object, optional: true },
        period: { type: [String, Object], optional: true },
        revision: { type: Number, optional: true },
    };

    declare state: State;
    declare watch: ReturnType<typeof useWatch>;
    private turn = 0;
    private lastTiles: Record<"wide" | "narrow", BoardTile[]> = { wide: [], narrow: [] };
    private lastScope: Scope = {};

    setup() {
        const period = this.periods.get(this.placeOf(this.props));
        this.state = useState<State>({
            loaded: null,
            failure: "",
            period,
            retries: 0,
            isNarrow: false,
        });
        this.watch = useWatch(() => this.load(this.props));
        // Not sooner: the view around it must not wait, and Owl may set it up twice meanwhile.
        onMounted(() => void this.load(this.props));
        const root = useRef("root");
        useEffect(
            () => {
                const element = root.el as HTMLElement;
                const observer = new ResizeObserver(() => {
                    this.state.isNarrow = element.clientWidth < CROWDED_BELOW_PX;
                });
                observer.observe(element);
                return () => observer.disconnect();
            },
            () => [],
        );
        onWillUpdateProps((next: EmbeddedBoardProps) => {
            if (this.placeOf(next) !== this.placeOf(this.props)) {
                this.state.period = this.periods.get(this.placeOf(next));
            }
            if (!deepEqual(argumentsOf(next), argumentsOf(this.props))) {
                this.state.failure = "";
                void this.load(next);
            }
        });
    }

    private get periods(): Map<string, Period> {
        const { orm } = this.env.services;
        const periods = chosenPeriods.get(orm) ?? new Map<string, Period>();
        chosenPeriods.set(orm, periods);
        return periods;
    }

    private placeOf(props: EmbeddedBoardProps): string {
        return JSON.stringify([argumentsOf(props), props.period]);
    }

    async load(props: EmbeddedBoardProps) {
        const [turn, attempt, asked] = [++this.turn, this.watch.begin(), argumentsOf(props)];
        const orm = this.env.services.orm.silent as ORM;
        try {
            const answer = (await orm.call("owlboard.board", "read_embedded", asked)) as Embedded;
            if (turn === this.turn) {
                attempt.succeeded(DEFINITIONS);
                this.state.failure = "";
                if (!deepEqual(this.state.loaded, { ...answer, asked })) {
                    this.state.loaded = markRaw({ ...answer, asked });
                }
            }
        } catch (error) {
            if (turn === this.turn) {
                attempt.failed(error, { isRetried: Boolean(this.loaded) });
                this.state.failure = failureMessage(error);
            }
        }
    }

    get loaded(): Embedded | null {
        const { loaded } = this.state;
        return loaded && deepEqual(loaded.asked, argumentsOf(this.props)) ? loaded : null;
    }

    get tiles(): BoardTile[] {
        const tiles = this.loaded?.board?.tiles ?? [];
        if (tiles !== this.lastTiles.wide) {
            this.lastTiles = { wide: tiles, narrow: uncrowded(tiles) };
        }
        return this.state.isNarrow ? this.lastTiles.narrow : tiles;
    }

    /** The same object for as long as it can be, so that typing in the form redraws no tile. */
    get scope(): Scope {
        const { record, revision = 0 } = this.props;
        const board = this.loaded?.board;
        const scope: Scope = {
            period: this.state.period ?? this.props.period ?? board?.period,
            compare: board?.compare,
            record,
            revision: revision + this.state.retries,
        };
        if (!deepEqual(scope, this.lastScope)) {
            this.lastScope = markRaw(scope);
        }
        return this.lastScope;
    }

    get emptyNotice(): string {
        const { board, left_out: [first] = [] } = this.loaded ?? {};
        if (!board) {
            return _t("That board no longer exists, or is not shared with you.");
        }
        return first
            ? _t("No tile of “%(board)s” can be limited to this record. %(reason)s", {
                  board: board.name,
                  reason: first.reason,
              })
            : _t("This board has no tiles yet");
    }

    get limitedNotice(): string {
        return limitedNotice(this.loaded?.board);
    }

    get leftOutNotice(): string {
        const names = formatList(this.loaded?.left_out.map(({ name }) => name) ?? []);
        return names && _t("Left out, since they cannot be limited to this record: %s.", names);
    }

    get fixedTargetsNotice(): string {
        const names = formatList(this.loaded?.fixed_targets ?? []);
        return (
            names && _t("Held against the board's target, not one of this record's own: %s.", names)
        );
    }

    setPeriod(period: Period) {
        this.state.period = period;
        this.periods.set(this.placeOf(this.props), period);
    }

    stepPeriod(direction: Direction) {
        const { period } = this.scope;
        const next = period && stepped(period, direction, viewerDay());
        if (next) {
            this.setPeriod(next);
        }
    }
}

registry
    .category("lazy_components")
    .add("owlboard.EmbeddedBoard", EmbeddedBoard as unknown as typeof Component);
