"""XML-RPC has no None, no keys but text, and whole numbers of 32 bits only."""

import threading
from collections.abc import Callable, Mapping
from functools import wraps
from typing import Any
from urllib.parse import urlsplit

from odoo.service import model as model_service


def for_protocol(value: Any) -> Any:
    """The value as it is, unless this thread is answering XML-RPC."""
    url = getattr(threading.current_thread(), "url", "")
    return _marshallable(value) if "xmlrpc" in url and "/xmlrpc/" in urlsplit(url).path else value


def _marshallable(value: Any) -> Any:
    if isinstance(value, Mapping):
        return {str(key): _marshallable(item) for key, item in value.items()}
    if isinstance(value, (list, tuple)):
        return [_marshallable(item) for item in value]
    if isinstance(value, int) and not -(2**31) <= value < 2**31:
        return float(value)
    return False if value is None else value


_execute: Callable[..., Any] = model_service.execute_cr


# Odoo has no hook between a method and the protocol. Inside a method it would be too early: an
# override, or another method that calls it, must still get None.
@wraps(_execute)
def _execute_for_protocol(cr: Any, uid: int, model: Any, *call: Any, **options: Any) -> Any:
    result = _execute(cr, uid, model, *call, **options)
    return for_protocol(result) if model.startswith("owlboard.") else result


model_service.execute_cr = _execute_for_protocol  # type: ignore[assignment]
