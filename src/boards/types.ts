import type { BoardComparison } from "@web_owlboard/core/types";
import type { SubscriptionSettings, Tile } from "@web_owlboard/tiles/registry";
import type { FilterField } from "./filters/choices";

/** In columns, of which there are 12, and rows. */
export interface Position {
    x: number;
    y: number;
    w: number;
    h: number;
}

export interface BoardTile extends Tile, Position {
    id: number;
}

export interface Board {
    id: number;
    name: string;
    period: string;
    compare?: BoardComparison;
    can_edit: boolean;
    /** Whether the viewer may show it in other apps. */
    can_place?: boolean;
    /** Those that the board always offers. */
    filters?: FilterField[];
    tiles: BoardTile[];
    /** Those that its tiles are about. */
    models?: string[];
    /** The keys of those that its tiles use. */
    indicators?: string[];
    /** The names of those whose record rules limit the viewer. */
    limited?: string[];
    /** How often the viewer gets it by mail. */
    digest?: string | false;
    /** For a manager: those whom they have subscribed. */
    colleagues?: { user_ids: number[]; frequency: string | false };
    digest_settings?: SubscriptionSettings;
}

export interface BoardSummary {
    id: number;
    name: string;
    shared: boolean;
    section?: string;
}

/** The answer of `owlboard.board.read_dashboard`. */
export interface Dashboard {
    boards: BoardSummary[];
    sections?: [key: string, label: string][];
    board: Board | null;
}
