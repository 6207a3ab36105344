"""A record's messages, as SQL on its row. Whoever may read a record may read its chatter."""

from odoo.models import BaseModel
from odoo.tools import SQL


def has_thread(model: BaseModel) -> bool:
    return isinstance(model, model.pool["mail.thread"])


def flush_threads(model: BaseModel) -> None:
    for name in ("mail.message", "mail.notification"):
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


def awaits_reply(model: BaseModel, alias: str) -> SQL:
    """Whether an outsider had the last word. An internal note is no reply."""
    return SQL(
        """COALESCE((
            SELECT author.is_outside FROM mail_message message
            LEFT JOIN mail_message_subtype subtype ON subtype.id = message.subtype_id,
            LATERAL (SELECT NOT EXISTS (
                SELECT FROM res_users WHERE partner_id = message.author_id AND share IS NOT TRUE
            ) AS is_outside) author
            WHERE %s AND message.message_type IN ('email', 'comment')
              AND (author.is_outside
                   OR message.is_internal IS NOT TRUE AND subtype.id IS NOT NULL
                      AND subtype.internal IS NOT TRUE)
            ORDER BY message.id DESC LIMIT 1
        ), FALSE)""",
        _on_record(model, alias),
    )


def has_messages_waiting(model: BaseModel, alias: str, _query: object = None) -> SQL:
    flush_threads(model)
    return SQL("(%s > 0 OR %s)", unread_count(model, alias), awaits_reply(model, alias))
