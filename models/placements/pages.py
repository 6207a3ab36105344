"""A board as a page of a form. It is added as the form is sent, so no view is ever stored."""

from typing import Any

from lxml.builder import E

Element = Any

_OWN = "[not(ancestor::field)]"
_ALWAYS_SHOWN = "[not(ancestor-or-self::*[@invisible]) and not(ancestor::page)]"


def can_take_pages(form: Element) -> bool:
    """Forms without a sheet or pages are those of quick creation, and of dialogs that ask."""
    return bool(form.xpath(f".//sheet{_OWN} | .//notebook{_OWN}"))


def _page_of(placement: Any) -> Element:
    options = {"board": placement.board_id.id}
    options |= {name: placement[name] for name in ("link", "period") if placement[name]}
    return E.page(
        E.widget(name="owlboard_board", options=repr(options)),
        string=placement.name or placement.board_id.name,
        name=f"owlboard_placement_{placement.id}",
        invisible="not id",
    )


def add_pages(form: Element, placements: Any) -> None:
    """After the form's own, so that it opens on the same page as before."""
    if placements:
        notebooks = form.xpath(f".//notebook{_OWN}{_ALWAYS_SHOWN}")
        notebook = notebooks[0] if notebooks else _new_notebook(form)
        notebook.extend([_page_of(placement) for placement in placements])


def _new_notebook(form: Element) -> Element:
    notebook = E.notebook(invisible="not id")
    if sheets := form.xpath(f".//sheet{_OWN}"):
        sheets[0].append(notebook)
    elif endings := form.xpath("chatter | footer"):
        endings[0].addprevious(notebook)
    else:
        form.append(notebook)
    return notebook
