"""QWeb's directives, in cards and reports. There our fields read as empty.

A card's expressions are JavaScript, which Python cannot parse, so no term can be cut out of them.
"""

import re

from odoo.tools.translate import FORMAT_REGEX

from .parts import Parts

_EMPTY = "''"
# A path such as `record.name.raw_value`, up to any method that is called on it; or else a text.
_PATH = re.compile(r"""(?<![\w.])\w+(?:\??\.\w+\b(?!\()|\[['"]\w+['"]\])+|'[^']*'|"[^"]*\"""")


def clean_directive(parts: Parts, name: str, text: str, model: str | None) -> str:
    def emptied(match: re.Match[str]) -> str:
        if match[0][0] in "'\"":
            return match[0]
        root, *names = re.findall(r"\w+", match[0])
        is_ours = parts.has_path(model if root == "record" else None, ".".join(names))
        return _EMPTY if is_ours else match[0]

    def placeholder(match: re.Match[str]) -> str:
        cleaned = _PATH.sub(emptied, match[0])
        return "" if cleaned != match[0] and cleaned.strip("#{} ") == _EMPTY else cleaned

    if name.startswith(("t-attf-", "t-valuef")):
        return FORMAT_REGEX.sub(placeholder, text)
    cleaned = _PATH.sub(emptied, text)
    if cleaned == text or cleaned.strip() != _EMPTY:
        return cleaned
    # A branch or a loop stays, since `t-else` and `t-as` rest on it.
    return {"t-if": _EMPTY, "t-elif": _EMPTY, "t-value": _EMPTY, "t-foreach": "[]"}.get(name, "")
