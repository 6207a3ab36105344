from lxml import etree

from odoo.tests import TransactionCase
from odoo.tools import mute_logger

from ...hooks import uninstall_hook
from ..widgets.installed_views import installed_view
from .planting import VIEW_LOGGER, outline

LOGGER = "odoo.addons.web_owlboard.uninstall"
STARRED = "('owlboard_starred', '=', True)"


class UninstallCase(TransactionCase):
    """Runs the clean-up, and rolls it back. The real uninstall is in `life_cycle.py`."""

    maxDiff = None

    def uninstall(self):
        with self.assertNoLogs(LOGGER, "WARNING"):
            uninstall_hook(self.env)

    def uninstall_with_warnings(self):
        with self.assertLogs(LOGGER, "WARNING") as logs:
            uninstall_hook(self.env)
        return "\n".join(logs.output)

    @mute_logger(VIEW_LOGGER)
    def view(self, arch, parent=None, **values):
        values = {"model": parent.model if parent else "res.partner", "arch": arch, **values}
        return installed_view(self.env, {"inherit_id": parent and parent.id, **values})

    def force(self, record, name, value):
        """Stores what Odoo would refuse."""
        record.flush_recordset()
        self.env.cr.execute(
            f"UPDATE {record._table} SET {name} = %s WHERE id = %s", (value, record.id)
        )
        record.invalidate_recordset()

    def assert_shows(self, view, arch):
        self.assertTrue(view.active)
        self.assertEqual(outline(view._get_combined_arch()), outline(etree.fromstring(arch)))
        view._check_xml()
