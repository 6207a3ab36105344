/** This stops compiling when Owlboard no longer takes or gives what `types.ts` promises. */
import type { BoardAction } from "@web_owlboard/boards/actions";
import type { EmbeddedBoardProps } from "@web_owlboard/boards/embedded/embedded_board";
import type { TileAction } from "@web_owlboard/tiles/actions";
import type { Scope, TileKind, TileProps } from "@web_owlboard/tiles/registry";
import type * as Promised from "./types";

type Fits<Given extends Taken, Taken> = Given;

export type Kept = [
    Fits<Promised.OwlboardBoardProps, EmbeddedBoardProps>,
    Fits<Promised.TileKind, TileKind>,
    Fits<Promised.TileAction, TileAction>,
    Fits<Promised.BoardAction, BoardAction>,
    Fits<TileProps, Promised.TileProps>,
    Fits<Scope, Promised.Scope>,
];
