from odoo import models

from .signals import SIGNAL, channel_of

_PREFIX = f"{SIGNAL}:"


class IrWebsocket(models.AbstractModel):
    _inherit = "ir.websocket"

    def _build_bus_channel_list(self, channels: list[object]) -> list[object]:
        """Grants `owlboard.changed:MODEL` to the internal users who may read that model."""
        asked = {name for name in channels if isinstance(name, str) and name.startswith(_PREFIX)}
        granted = [name for name in channels if not (isinstance(name, str) and name in asked)]
        if asked and self.env.user._is_internal():
            granted += [
                channel_of(self.env, name)
                for name in (channel.removeprefix(_PREFIX) for channel in asked)
                if name in self.env and self.env[name].has_access("read")
            ]
        return super()._build_bus_channel_list(granted)
