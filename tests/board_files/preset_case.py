def evaluate_tiles(board, user, **context):
    """Each shown tile's main figure for the board's default period, by the tile's name."""
    tiles = board.with_user(user).with_context(lang="en_US", **context)._shown_tiles()
    results = tiles.env["owlboard.metrics"].evaluate([tile._figure("main") for tile in tiles])
    return dict(zip(tiles.mapped("name"), results, strict=True))
