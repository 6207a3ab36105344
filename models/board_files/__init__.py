"""Board files: export, import, and the presets that come with each app."""

from . import ir_module_module, owlboard_board_transfer, owlboard_board_reader, owlboard_preset
