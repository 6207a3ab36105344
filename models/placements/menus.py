"""The menu and the action that a placement owns."""

from typing import Any

from ..texts import store_texts, stored_texts

_USUAL_SEQUENCE = 10


def follow_placement(placement: Any) -> None:
    board, menu = placement.board_id, placement.menu_id
    if placement.kind != "menu" or not board:
        if menu:
            placement.menu_id = False
            remove_menu(menu)
        return
    parent = placement.parent_menu_id
    if not menu:
        menu = placement.menu_id = _new_menu(parent, board)
    menu.write(
        {
            "parent_id": parent.id,
            "active": placement.active and board.active,
            **({"sequence": placement.sequence} if placement.sequence else {}),
        }
    )
    names = stored_texts(placement if placement.name else board, "name")
    store_texts(menu, "name", names)
    for action in _own_actions(menu):
        action.params = {"resId": board.id}
        store_texts(action, "name", names)


def remove_menu(menus: Any) -> None:
    menus = menus.exists()
    if menus:
        actions = _own_actions(menus)
        menus.unlink()
        actions.unlink()


def _new_menu(parent: Any, board: Any) -> Any:
    # Without the context, whose defaults were meant for a placement.
    env = parent.env(context={})
    action = env["ir.actions.client"].create({"name": board.name, "tag": "owlboard"})
    values = {"name": board.name, "parent_id": parent.id, "sequence": _near_the_end(parent)}
    return env["ir.ui.menu"].create({**values, "action": f"{action._name},{action.id}"})


def _near_the_end(parent: Any) -> int:
    """Never first, since an app opens on its first menu. Configuration stays an app's last."""
    others = parent.child_id.sorted()
    if not parent.parent_id and len(others) > 1 and others[-1].child_id:
        others = others[:-1]
    return int(others[-1].sequence) if others else _USUAL_SEQUENCE


def _own_actions(menus: Any) -> Any:
    """An administrator may have led the menu to another action, which is not ours to change."""
    actions = menus.env["ir.actions.client"]
    found = actions.union(
        *(it for it in menus.mapped("action") if it and it._name == actions._name)
    )
    return found.exists().filtered(lambda action: action.tag == "owlboard" and not action.xml_id)
