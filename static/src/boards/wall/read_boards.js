// Generated from src/boards/wall/read_boards.ts by build.mjs. Do not edit.
export async function readBoards(orm, ids) {
  const read = (id) => orm.call("owlboard.board", "read_dashboard", [id]);
  const wanted = ids.length ? ids : (await read(false)).boards.map(({ id }) => id);
  const answers = await Promise.all(wanted.map(read));
  return answers.flatMap(
    ({ board }, index) => board && board.id === wanted[index] && board.tiles.length ? board : []
  );
}
