"""What keeps Odoo's own calls working as without this addon. See docs/reference/guest.md."""

from . import base, xml_rpc
