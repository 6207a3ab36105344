"""What to call each key, in the viewer's language and within the viewer's rights."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from datetime import date, datetime
from typing import Any

from babel import dates

from odoo.exceptions import AccessError
from odoo.models import BaseModel
from odoo.tools.date_utils import weeknumber
from odoo.tools.misc import babel_locale_parse, formatLang

from .bands import Banded
from .fiscal import FiscalGrouping
from .groupings import Grouping, Key
from .paths import field_label, selection_labels
from .tones import tones_of
from .viewer import Viewer

_DATE_PATTERNS = {"day": "d MMM y", "month": "LLLL y", "quarter": "QQQ y", "year": "y"}
_COUNTRY = "res.country"
_IMAGE_FIELDS = ("avatar_128", "image_128")


class Labels:
    def __init__(self, viewer: Viewer) -> None:
        self._env = viewer.env
        self._locale = babel_locale_parse(viewer.locale)
        self._names: dict[str, dict[int, str | None]] = defaultdict(dict)
        self._choices: dict[Grouping, Mapping[Any, str]] = {}

    def load(self, grouping: Grouping, keys: Iterable[Key]) -> None:
        """Reads the names of the records among `keys` in one go."""
        wanted: dict[str, set[int]] = defaultdict(set)
        for model, record_id in filter(None, (self._record(grouping, key) for key in keys)):
            if record_id not in self._names[model]:
                wanted[model].add(record_id)
        for model, ids in wanted.items():
            names = self._read_names(model, ids)
            self._names[model].update({record_id: names.get(record_id) for record_id in ids})

    def is_restricted(self, grouping: Grouping, key: Key) -> bool:
        record = self._record(grouping, key)
        return record is not None and self._names[record[0]][record[1]] is None

    def of(self, grouping: Grouping, key: Key) -> str:
        env, field = self._env, grouping.field
        if key is None:
            return str(field._description_falsy_value_label(env) or env._("None"))
        if isinstance(grouping, Banded) and isinstance(key, int):
            return grouping.bands[key].label
        if isinstance(grouping, FiscalGrouping) and isinstance(key, date):
            return grouping.label(env, key)
        if record := self._record(grouping, key):
            return self._names[record[0]][record[1]] or env._("Restricted")
        if isinstance(key, bool):
            return env._("Yes") if key else env._("No")
        if isinstance(key, date):
            return self._date(str(grouping.granularity), key)
        if field.type in ("float", "monetary"):
            return formatLang(env, float(key))
        if grouping not in self._choices:
            self._choices[grouping] = self._read_choices(grouping)
        return self._choices[grouping].get(key, str(key))

    def describe(self, grouping: Grouping, keys: Iterable[Key]) -> dict[str, object]:
        fields = self._env[grouping.relation]._fields if grouping.relation else {}
        return {
            "field": str(grouping.path),
            "label": field_label(self._env, grouping.field),
            "type": grouping.field.type,
            "granularity": grouping.granularity,
            "relation": grouping.relation,
            "image": next((name for name in _IMAGE_FIELDS if name in fields), None),
            "tones": tones_of(self._env, grouping, keys),
            **({"codes": self._country_codes(keys)} if grouping.relation == _COUNTRY else {}),
        }

    def _country_codes(self, keys: Iterable[Key]) -> dict[str, str]:
        """Of the countries whose names the viewer may read."""
        ids = [key for key in keys if isinstance(key, int) and self._names[_COUNTRY].get(key)]
        return {str(it.id): it.code for it in self._env[_COUNTRY].browse(ids)}

    def _record(self, grouping: Grouping, key: Key) -> tuple[str, int] | None:
        if grouping.relation and isinstance(key, int):
            return grouping.relation, key
        if grouping.field.type == "reference" and isinstance(key, str):
            model, _, record_id = key.partition(",")
            if model in self._env and record_id.isdecimal():
                return model, int(record_id)
        return None

    def _read_names(self, model_name: str, ids: set[int]) -> dict[int, str | None]:
        model = self._env[model_name].with_context(active_test=False)
        if model_name == "ir.model":
            # Configuration: the names of models are in every menu, but few may read the table.
            model = model.sudo()
        try:
            records = model.search_fetch([("id", "in", list(ids))], ["display_name"], order="id")
        except AccessError:
            return {}
        return {record.id: self._name(record) for record in records}

    def _name(self, record: BaseModel) -> str | None:
        try:
            return str(record.display_name or self._env._("Unnamed"))
        except AccessError:  # the name is made of something that the viewer may not read
            return None

    def _read_choices(self, grouping: Grouping) -> Mapping[Any, str]:
        if grouping.field.type == "selection":
            return selection_labels(self._env, grouping.field)
        if grouping.granularity == "month_number":
            return dict(dates.get_month_names("wide", "stand-alone", self._locale))
        if grouping.granularity == "quarter_number":
            return dict(dates.get_quarter_names("abbreviated", "stand-alone", self._locale))
        if grouping.granularity == "day_of_week":
            days = dates.get_day_names("wide", "stand-alone", self._locale)
            return {(day + 1) % 7: name for day, name in days.items()}  # keys count from Sunday
        return {}

    def _date(self, granularity: str, start: date) -> str:
        if granularity == "week":
            # By the week's middle day, in case Odoo and the locale start weeks on different days.
            year, week = weeknumber(self._locale, date.fromordinal(start.toordinal() + 3))
            return self._env._("W%(week)s %(year)s", week=week, year=year)
        if isinstance(start, datetime):
            return dates.format_datetime(start, "d MMM y HH:00", locale=self._locale)
        return dates.format_date(start, _DATE_PATTERNS[granularity], locale=self._locale)
