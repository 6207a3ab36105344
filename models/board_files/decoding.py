"""From an uploaded file to its text, however an editor saved it."""

import base64
import binascii
import json

from odoo.api import Environment
from odoo.exceptions import UserError

MAX_BYTES = 1024 * 1024


def decode_upload(env: Environment, upload: object) -> str:
    if not isinstance(upload, (str, bytes)):
        raise UserError(env._("The file must be sent as base64."))
    too_large = UserError(env._("The file is larger than %s MB.", MAX_BYTES // 1024**2))
    if len(upload) > 2 * MAX_BYTES:
        raise too_large
    try:
        data = base64.b64decode(upload[:0].join(upload.split()), validate=True)  # type: ignore[arg-type]
    except (binascii.Error, ValueError) as error:
        raise UserError(env._("The file must be sent as base64.")) from error
    if len(data) > MAX_BYTES:
        raise too_large
    try:
        text = data.decode(json.detect_encoding(data))
    except UnicodeDecodeError as error:
        # Nothing in the file says which legacy code page it is, and a guess would garble names.
        raise UserError(
            env._(
                "Line %s of the file is not UTF-8. Save the file as UTF-8 and import it again.",
                data.count(b"\n", 0, error.start) + 1,
            )
        ) from error
    # A second byte-order mark, and the padding or end-of-file mark of some Windows tools.
    text = text.lstrip("\ufeff").rstrip("\x00\x1a \t\r\n")
    if not text:
        raise UserError(env._("The file is empty."))
    return text
