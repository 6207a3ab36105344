"""Targets of indicators, and the daily revenue target of a company."""

from . import (
    owlboard_indicator,
    owlboard_metrics,
    owlboard_target,
    owlboard_target_grid,
    res_company,
    res_config_settings,
)
