from odoo.tools import mute_logger


@mute_logger("odoo.addons.web_owlboard.models.widgets.owlboard_widget_checks")
def installed_view(env, values):
    """As an addon's, which loads even if its widgets have mistakes."""
    return env["ir.ui.view"].with_context(install_mode=True).create(values).with_env(env)
