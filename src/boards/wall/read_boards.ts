import type { ORM } from "@web/core/orm_service";
import type { Board, Dashboard } from "../types";

/** Those of the boards that the user can still see, and that have something to show. */
export async function readBoards(orm: ORM, ids: number[]): Promise<Board[]> {
    const read = (id: number | false) =>
        orm.call("owlboard.board", "read_dashboard", [id]) as Promise<Dashboard>;
    const wanted = ids.length ? ids : (await read(false)).boards.map(({ id }) => id);
    const answers = await Promise.all(wanted.map(read));
    // In place of a board that is gone, the server gives the first.
    return answers.flatMap(({ board }, index) =>
        board && board.id === wanted[index] && board.tiles.length ? board : [],
    );
}
