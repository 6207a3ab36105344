"""What a reader must know not to misread a figure that could be computed."""

from collections.abc import Iterator, Mapping

from odoo.tools.i18n import format_list

from ..bind.binding import BoundQuery
from ..bind.currency import currencies_without_rate
from ..bind.figures import Figure, Tally
from ..bind.labels import Labels
from ..bind.viewer import Viewer


class Warnings:
    def __init__(self, viewer: Viewer, tallies: Mapping[Figure, Tally], labels: Labels) -> None:
        self._viewer, self._tallies, self._labels = viewer, tallies, labels
        self._unrated: dict[int, str] | None = None

    def of(self, query: BoundQuery) -> list[dict[str, str]]:
        found = (*self._missing_rates(query), *self._currency(query), *self._units(query))
        return [{"code": code, "message": message} for code, message in found]

    def _missing_rates(self, query: BoundQuery) -> Iterator[tuple[str, str]]:
        if self._unrated is None:
            in_call = {item for tally in self._tallies.values() for item in tally.currency_ids}
            self._unrated = currencies_without_rate(self._viewer, in_call)
        # The rows of a whole earlier period are fetched later, under a figure of their own.
        tallies = [self._tallies[figure] for figure in query.figures if figure in self._tallies]
        used = {item for tally in tallies for item in tally.currency_ids}
        env = self._viewer.env
        for name in sorted(self._unrated[item] for item in used & self._unrated.keys()):
            yield (
                "missing_rate",
                env._("%s has no exchange rate, so its amounts are taken at a rate of 1.", name),
            )

    def _currency(self, query: BoundQuery) -> Iterator[tuple[str, str]]:
        if query.total.measure.lacks_currency:
            env = self._viewer.env
            yield (
                "unknown_currency",
                env._("The currency of these amounts is not known, so they are not converted."),
            )

    def _units(self, query: BoundQuery) -> Iterator[tuple[str, str]]:
        if query.by_uom is None:
            return
        [grouping] = query.by_uom.groupings
        groups = self._tallies[query.by_uom].groups
        keys = [group.keys[0] for group in groups if group.keys[0] and group.value]
        if len(keys) > 1:
            env = self._viewer.env
            self._labels.load(grouping, keys)
            names = format_list(env, [self._labels.of(grouping, key) for key in keys])
            yield "mixed_units", env._("This figure mixes units of measure, such as %s.", names)
