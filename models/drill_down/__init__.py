"""The list that a click on a figure opens."""

from . import base
