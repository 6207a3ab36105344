"""Owlboard's own kinds. Each file goes with the folder of its name in src/tiles/."""

from ..kind import TileKind
from .chart import AxisChart, Pie
from .formula import Formula
from .funnel import Funnel
from .heatmap import Heatmap
from .kpi import KeyFigure
from .leaderboard import Leaderboard
from .light import TrafficLight
from .map import CountryMap
from .records import RecordList
from .table import Table
from .target import AgainstTarget
from .text import Text
from .todo import TodoList
from .treemap import Treemap

KINDS: dict[str, TileKind] = {
    "kpi": KeyFigure(),
    "formula": Formula(),
    "light": TrafficLight(),
    **dict.fromkeys(("gauge", "progress"), AgainstTarget()),
    **dict.fromkeys(("bar", "stacked_bar", "line", "area"), AxisChart()),
    "pie": Pie(),
    "leaderboard": Leaderboard(),
    "funnel": Funnel(),
    "heatmap": Heatmap(),
    "treemap": Treemap(),
    "map": CountryMap(),
    "table": Table(),
    "records": RecordList(),
    "text": Text(),
    "todo": TodoList(),
}
