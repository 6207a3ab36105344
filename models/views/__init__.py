from . import base, ir_actions_act_window_view, ir_ui_view, owlboard_m2m_groups
