"""Targets that are set for a company."""

from . import res_company, res_config_settings
