"""The fields that this addon gives to other apps' models.

They are classes, not options, because a model that has a field by `_inherits` keeps only its class.
"""

from odoo import fields


class OnRequest:
    """Read only by those who name it, and never exported."""

    exportable = False


class Boolean(OnRequest, fields.Boolean):
    pass


class Char(OnRequest, fields.Char):
    pass
