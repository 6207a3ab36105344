"""Texts that a file gives in several languages, as `{"en_US": "Orders", "fr_FR": "Commandes"}`."""

import json
from collections.abc import Mapping
from typing import Any

from odoo.api import Environment
from odoo.tools import SQL

SOURCE_LANG = "en_US"

Texts = dict[str, str]

_MAIN_VARIANTS = {"fr": "fr_FR", "es": "es_ES"}


def as_texts(given: object) -> Texts | None:
    """None for what is neither a text nor texts by language. There always is an English one."""
    texts = given if isinstance(given, dict) else {SOURCE_LANG: given}
    if not texts or not all(isinstance(text, str) and text for text in texts.values()):
        return None
    return {SOURCE_LANG: str(next(iter(texts.values()))), **texts}


def in_language(texts: Mapping[str, str], lang: str | None) -> str:
    main = _MAIN_VARIANTS.get(str(lang).partition("_")[0], SOURCE_LANG)
    return texts.get(str(lang)) or texts.get(main) or texts.get(SOURCE_LANG, "")


def stored_texts(record: Any, field: str) -> Texts:
    return record._fields[field]._get_stored_translations(record) or {}


def exported_texts(record: Any, field: str) -> Texts | str:
    texts = stored_texts(record, field)
    return texts if len(set(texts.values())) > 1 else record[field]


def has_only(record: Any, field: str, texts: Mapping[str, str] | None) -> bool:
    """Whether nobody has written it in any language since it got these."""
    return set(stored_texts(record, field).values()) == set((texts or {}).values())


def store_texts(record: Any, field: str, texts: Mapping[str, str] | None) -> None:
    """The ORM refuses languages that are not active yet; they may be one day."""
    record.flush_recordset([field])
    record.env.cr.execute(
        SQL(
            "UPDATE %s SET %s = %s::jsonb WHERE id = %s",
            SQL.identifier(record._table),
            SQL.identifier(field),
            json.dumps(texts) if texts else None,
            record.id,
        )
    )
    record.invalidate_recordset([field])


def spread_to_variants(env: Environment, table: str, field: str, condition: SQL) -> None:
    """Odoo reads `es.po` for `es_MX`, but has no such fallback for a record's text."""
    env.flush_all()
    for code, _name in env["res.lang"].get_installed():
        if main := _MAIN_VARIANTS.get(code.partition("_")[0]):
            env.cr.execute(
                SQL(
                    """UPDATE %(table)s
                    SET %(field)s = jsonb_build_object(%(code)s, %(field)s -> %(main)s) || %(field)s
                    WHERE %(field)s ? %(main)s AND NOT %(field)s ? %(code)s AND %(condition)s""",
                    table=SQL.identifier(table),
                    field=SQL.identifier(field),
                    code=code,
                    main=main,
                    condition=condition,
                )
            )
    env.invalidate_all()


def rewritten(env: Environment, stored: object, text: str) -> Texts | str:
    """What a text becomes when it is edited in the user's language. It stays plain while it can."""
    lang, texts = env.lang or SOURCE_LANG, as_texts(stored) or {}
    if not text:
        return text
    if texts and text == in_language(texts, lang):
        return texts if isinstance(stored, dict) else text
    installed = {code for code, _name in env["res.lang"].get_installed()}
    if len(installed) == 1 and not isinstance(stored, dict):
        return text
    # What is written in another language stands in for the English, until that is written too.
    has_english = SOURCE_LANG in installed and texts.get(lang) != texts.get(SOURCE_LANG)
    texts = {**texts, lang: text, **({} if has_english else {SOURCE_LANG: text})}
    return texts if len(texts) > 1 else text
