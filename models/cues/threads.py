"""A record's messages, as SQL on its row. Whoever may read a record may read its chatter."""

from datetime import timedelta

from odoo import fields
from odoo.models import BaseModel
from odoo.tools import SQL

from .answers import is_answer, last_question

# On a finished record. Many of those end with a "Thank you" that nobody will ever answer.
_WAITS_FOR = timedelta(days=7)


def has_thread(model: BaseModel) -> bool:
    return isinstance(model, model.pool["mail.thread"])


def flush_threads(model: BaseModel) -> None:
    for name in ("mail.message", "mail.notification", "mail.mail"):
        model.env[name].flush_model()


def _on_record(model: BaseModel, alias: str) -> SQL:
    return SQL(
        "message.model = %s AND message.res_id = %s", model._name, SQL.identifier(alias, "id")
    )


def _is_unread(model: BaseModel) -> SQL:
    return SQL(
        """(message.message_type != 'user_notification' AND message.id IN (
                SELECT mail_message_id FROM mail_notification
                WHERE res_partner_id = %s AND (is_read = FALSE OR is_read IS NULL)))""",
        model.env.user.partner_id.id,
    )


def unread_count(model: BaseModel, alias: str) -> SQL:
    """As `message_needaction_counter`, which is cached without regard to the user."""
    # In a FILTER, the viewer's unread messages are read once for all the records.
    return SQL(
        "(SELECT count(*) FILTER (WHERE %s) FROM mail_message message WHERE %s)",
        _is_unread(model),
        _on_record(model, alias),
    )


def awaited_message(model: BaseModel, alias: str) -> SQL:
    """The id of an outsider's last message, or NULL if it has had its answer."""
    on_record = _on_record(model, alias)
    return SQL(
        """(SELECT question.id FROM %s question
            WHERE NOT EXISTS (SELECT FROM owlboard_cue_answer WHERE message_id = question.id)
              AND NOT EXISTS (SELECT FROM mail_message message
                              WHERE %s AND message.id > question.id AND %s))""",
        last_question(on_record),
        on_record,
        is_answer(),
    )


def last_lapsed_message() -> SQL:
    """Up to this id, messages are too old to wait on a finished record. Dates have no index."""
    return SQL(
        """COALESCE((SELECT id FROM mail_message WHERE create_date < %s
                     ORDER BY id DESC LIMIT 1), 0)""",
        fields.Datetime.now() - _WAITS_FOR,
    )


def has_messages_waiting(model: BaseModel, alias: str, is_finished: SQL) -> SQL:
    """Finished records pile up, so only those with a recent or unread message are searched."""
    flush_threads(model)
    return SQL(
        """CASE WHEN %(id)s IN (SELECT res_id FROM mail_message message
                                WHERE model = %(model)s AND %(is_unread)s) THEN TRUE
                WHEN (%(is_finished)s) IS NOT TRUE THEN %(awaited)s IS NOT NULL
                WHEN %(id)s IN (SELECT res_id FROM mail_message
                                WHERE model = %(model)s AND id > %(lapsed)s)
                    THEN COALESCE(%(awaited)s > %(lapsed)s, FALSE)
                ELSE FALSE END""",
        id=SQL.identifier(alias, "id"),
        model=model._name,
        is_unread=_is_unread(model),
        is_finished=is_finished,
        awaited=awaited_message(model, alias),
        lapsed=last_lapsed_message(),
    )
