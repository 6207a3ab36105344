"""Whether an outsider's last message on a record has had its answer, as SQL.

Each piece reads the `mail_message` row `message`. The outsider's message is the row `question`.
"""

from odoo.tools import SQL

# Acknowledgements, absence notices and what is meant for one user.
AUTOMATIC = ("auto_comment", "out_of_office", "user_notification")
# The kinds of the chatter. Any other, such as a mass email or an SMS, exists only to be sent.
_POSTED = ("email", "comment", "notification")
# After a failure of the server or for want of credit, Odoo itself asks the sender to retry.
_UNDELIVERABLE = (
    "mail_bl",
    "mail_bounce",
    "mail_email_invalid",
    "mail_email_missing",
    "mail_optout",
    "sms_blacklist",
    "sms_number_format",
    "sms_number_missing",
    "sms_optout",
)


def _is_colleague(partner: str) -> SQL:
    alias, column = partner.split(".")
    return SQL(
        "EXISTS (SELECT FROM res_users WHERE partner_id = %s AND share IS NOT TRUE)",
        SQL.identifier(alias, column),
    )


def last_question(where: SQL) -> SQL:
    """A subquery: the last that an outsider wrote, of the messages that match."""
    # A template may sign with the company's address, or with one that no contact has.
    return SQL(
        """(SELECT message.id, message.author_id FROM mail_message message
            WHERE %s AND message.message_type IN ('email', 'comment') AND NOT %s
              AND NOT EXISTS (SELECT FROM res_company WHERE partner_id = message.author_id)
              AND NOT (message.message_type = 'comment' AND message.author_id IS NULL
                       AND message.create_uid IN (
                           SELECT id FROM res_users WHERE active AND share IS NOT TRUE))
            ORDER BY message.id DESC LIMIT 1)""",
        where,
        _is_colleague("message.author_id"),
    )


def is_answer() -> SQL:
    """For a message that came after the question."""
    return SQL(
        """CASE WHEN message.message_type IN %s THEN FALSE
                WHEN message.message_type IN %s THEN (%s OR %s) AND NOT %s
                ELSE NOT %s AND NOT %s END""",
        AUTOMATIC,
        _POSTED,
        _is_public(),
        _names_the_asker(),
        _is_undeliverable(),
        _is_for_colleagues(),
        _is_undeliverable(),
    )


def _is_public() -> SQL:
    """Written by a person, and no internal note."""
    return SQL(
        """(message.message_type != 'notification' AND message.is_internal IS NOT TRUE
            AND EXISTS (SELECT FROM mail_message_subtype
                        WHERE id = message.subtype_id AND internal IS NOT TRUE))"""
    )


def _names_the_asker() -> SQL:
    """A note or a template for the asker or someone of their firm, or an email also to them."""
    return SQL(
        """EXISTS (SELECT FROM res_partner asker WHERE asker.id = question.author_id AND (
               strpos(lower(concat(message.incoming_email_to, message.incoming_email_cc)),
                      asker.email_normalized) > 0
               OR EXISTS (
                   SELECT FROM mail_message_res_partner_rel named
                   JOIN res_partner recipient ON recipient.id = named.res_partner_id
                   WHERE named.mail_message_id = message.id AND NOT %s
                     AND recipient.commercial_partner_id = asker.commercial_partner_id)))""",
        _is_colleague("recipient.id"),
    )


def _is_for_colleagues() -> SQL:
    """An email that goes to no outsider, as a template's alert to the salesperson."""
    return SQL(
        """EXISTS (SELECT FROM mail_mail mail WHERE mail.mail_message_id = message.id
               AND NOT EXISTS (SELECT FROM mail_mail_res_partner_rel recipient
                               WHERE recipient.mail_mail_id = mail.id AND NOT %s)
               AND NOT EXISTS (
                   SELECT FROM regexp_matches(lower(concat(mail.email_to, ',', mail.email_cc)),
                                              '[^\\s<>,;"]+@[^\\s<>,;"]+', 'g') address
                   WHERE NOT EXISTS (SELECT FROM res_partner known
                                     WHERE known.email_normalized = address[1] AND %s)))""",
        _is_colleague("recipient.res_partner_id"),
        _is_colleague("known.id"),
    )


def _is_undeliverable() -> SQL:
    """It was for outsiders, and can reach none of them."""
    return SQL(
        """COALESCE((
               SELECT bool_and(sent.notification_status = 'bounce'
                               OR COALESCE(sent.failure_type, '') IN %s)
               FROM mail_notification sent WHERE sent.mail_message_id = message.id AND NOT %s
           ), FALSE)""",
        _UNDELIVERABLE,
        _is_colleague("sent.res_partner_id"),
    )
