from ..kind import TileKind


class AxisChart(TileKind):
    has_rows = True


class Pie(TileKind):
    has_rows = True
    row_limit = 10
