"""The .pot and .po files, against the terms that Odoo finds in the addon."""

import io
import re
from pathlib import Path
from typing import Any

import polib

from odoo.api import Environment
from odoo.tools.translate import PoFileWriter, TranslationModuleReader

ADDON = "web_owlboard"
FOLDER = Path(__file__).parents[2] / "i18n"
TEMPLATE = FOLDER / f"{ADDON}.pot"
LANGUAGES = ("fr", "es")
_NOT_SHIPPED = re.compile(rf"addons/{ADDON}/(tools|tests|examples|node_modules|\.\w+)/")
_MARKUP = re.compile(r"%(?:\(\w+\))?[.\d]*[sd]|</?\w+")
_METADATA = {
    "Project-Id-Version": ADDON,
    "MIME-Version": "1.0",
    "Content-Type": "text/plain; charset=UTF-8",
    "Content-Transfer-Encoding": "8bit",
}


def _template(env: Environment) -> Any:
    reader = TranslationModuleReader(env.cr, modules=[ADDON])
    output = io.BytesIO()
    rows = [row for row in reader if not (row[1] == "code" and _NOT_SHIPPED.search(row[2]))]
    PoFileWriter(output, None).write_rows(rows)
    template = polib.pofile(output.getvalue().decode())
    template.metadata = _METADATA  # without dates, so that only a changed term changes the file
    template.header = "The terms of Owlboard."
    return template


def _catalog(template: Any, language: str) -> Any:
    path = FOLDER / f"{language}.po"
    known = {entry.msgid: entry.msgstr for entry in polib.pofile(path)} if path.exists() else {}
    catalog = polib.pofile(str(template))
    catalog.header = "Translation of Owlboard, made by a language model."
    catalog.metadata = {**_METADATA, "Language": language}
    for entry in catalog:
        entry.msgstr = known.get(entry.msgid, "")
    return catalog


def _untranslated() -> list[str]:
    return [
        f"{language}.po: {entry.msgid!r}"
        for language in LANGUAGES
        for entry in polib.pofile(FOLDER / f"{language}.po")
        if not entry.msgstr
        or sorted(_MARKUP.findall(entry.msgstr)) != sorted(_MARKUP.findall(entry.msgid))
    ]


def update(env: Environment) -> list[str]:
    template = _template(env)
    FOLDER.mkdir(exist_ok=True)
    template.save(TEMPLATE)
    for language in LANGUAGES:
        _catalog(template, language).save(FOLDER / f"{language}.po")
    return _untranslated()


def problems(env: Environment) -> list[str]:
    """Where a term occurs also depends on Odoo's own version, so only its kind is compared."""

    def terms(catalog: Any) -> set[tuple[str, str]]:
        return {(entry.msgid, entry.comment) for entry in catalog}

    current = terms(_template(env))
    paths = [TEMPLATE, *(FOLDER / f"{language}.po" for language in LANGUAGES)]
    outdated = [
        f"{path.name} is outdated: {term!r}"
        for path in paths
        for term, _kind in sorted(terms(polib.pofile(path)) ^ current)
    ]
    return outdated + _untranslated()
