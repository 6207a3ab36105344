"""A record's messages, as SQL on its row. Whoever may read a record may read its chatter."""

from odoo.models import BaseModel
from odoo.tools import SQL

from .answers import is_answer, last_question


def has_thread(model: BaseModel) -> bool:
    return isinstance(model, model.pool["mail.thread"])


def flush_threads(model: BaseModel) -> None:
    for name in ("mail.message", "mail.notification", "mail.mail"):
        model.env[name].flush_model()


def _on_record(model: BaseModel, alias: str) -> SQL:
    return SQL(
        "message.model = %s AND message.res_id = %s", model._name, SQL.identifier(alias, "id")
    )


def unread_count(model: BaseModel, alias: str) -> SQL:
    """As `message_needaction_counter`, which is cached without regard to the user."""
    # In a FILTER, the viewer's unread messages are read once for all the records.
    return SQL(
        """(SELECT count(*) FILTER (WHERE message.id IN (
                SELECT mail_message_id FROM mail_notification
                WHERE res_partner_id = %s AND (is_read = FALSE OR is_read IS NULL)))
            FROM mail_message message
            WHERE %s AND message.message_type != 'user_notification')""",
        model.env.user.partner_id.id,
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


def has_messages_waiting(model: BaseModel, alias: str, _query: object = None) -> SQL:
    flush_threads(model)
    return SQL(
        "(%s > 0 OR %s IS NOT NULL)", unread_count(model, alias), awaited_message(model, alias)
    )
