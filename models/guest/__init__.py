"""What keeps Odoo's own calls working as they do without this addon. See docs/guest.md."""

from . import base, xml_rpc
