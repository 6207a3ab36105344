def evaluate_tiles(board, user, **context):
    """Each tile's main figure for the board's default period, by the tile's name."""
    tiles = board.with_user(user).with_context(lang="en_US", **context).tile_ids

    def in_period(query):
        has_period = "date_field" in query and board.period != "all_time"
        return {"period": board.period, **query} if has_period else query

    def main_query(tile):
        if tile.kind != "formula":
            return in_period(tile.query)
        parts = {name: in_period(part) for name, part in tile.options["queries"].items()}
        return {"formula": tile.options["formula"], "queries": parts}

    results = tiles.env["owlboard.metrics"].evaluate([main_query(tile) for tile in tiles])
    return dict(zip(tiles.mapped("name"), results, strict=True))
