from typing import Any

from odoo.exceptions import AccessError, UserError, ValidationError
from odoo.models import BaseModel
from odoo.tests import new_test_user, tagged

from .board_case import CONTACTS, BoardCase

UNCHANGED: dict[str, object] = {"before": {}, "after": {}}
ADDED = {"before": {}, "after": {"name": "New", "kind": "kpi", "query": CONTACTS}}


def renaming(tile: BaseModel, before: str, after: str) -> dict[str, object]:
    return {"id": tile.id, "before": {"name": before}, "after": {"name": after}}


def save(board: BaseModel, *tiles: object, settings: object = UNCHANGED) -> dict[str, Any]:
    return board.browse().save_edits(board.id, settings, list(tiles))


@tagged("post_install", "-at_install")
class TestBoardEditing(BoardCase):
    def test_new_board_is_private(self) -> None:
        boards = self.private.browse()
        answer = save(boards, ADDED, settings={"before": {}, "after": {"name": "Mine"}})
        board = boards.browse(answer["id"])
        self.assertRecordValues(board, [{"name": "Mine", "user_id": self.ann.id, "group_ids": []}])
        self.assertEqual(board.tile_ids.name, "New")

    def test_tile_keeps_its_id_and_other_languages(self) -> None:
        self.env["res.lang"]._activate_lang("fr_FR")
        tile = self.private.tile_ids
        save(self.private.with_context(lang="fr_FR"), renaming(tile, "Contacts", "Clients"))
        save(self.private, renaming(tile, "Contacts", "People"))
        self.assertEqual(self.private.tile_ids, tile)
        self.assertEqual((tile.name, tile.with_context(lang="fr_FR").name), ("People", "Clients"))

    def test_changes_to_different_things_merge(self) -> None:
        tile = self.shared.tile_ids
        tile.with_user(self.max).x = 6
        self.assertTrue(save(self.shared, renaming(tile, "Contacts", "People"))["saved"])
        self.assertRecordValues(tile, [{"name": "People", "x": 6}])

    def test_conflict_with_a_form_saves_nothing(self) -> None:
        tile = self.shared.tile_ids
        tile.with_user(self.max).name = "Theirs"
        for change in (
            renaming(tile, "Contacts", "Mine"),
            {"id": tile.id, "before": {"name": "Contacts"}, "after": None},
        ):
            answer = save(self.shared, ADDED, change)
            self.assertFalse(answer["saved"])
            self.assertEqual([item["name"] for item in answer["current"]["tiles"]], ["Theirs"])
            self.assertEqual(self.shared.tile_ids.mapped("name"), ["Theirs"])

    def test_what_the_other_deleted(self) -> None:
        edit = renaming(self.shared.tile_ids, "Contacts", "Mine")
        self.shared.tile_ids.unlink()
        self.assertFalse(save(self.shared, edit)["saved"])
        self.assertTrue(save(self.shared, {**edit, "after": None})["saved"])
        self.shared.unlink()
        self.assertEqual(save(self.shared, ADDED), {"saved": False, "current": None})

    def test_invalid_tile_undoes_the_whole_save(self) -> None:
        invalid = {"before": {}, "after": {"name": "Bad", "query": {**CONTACTS, "limit": -1}}}
        # Not assertRaises, which would roll back by itself.
        with self.assertRaisesRegex(ValidationError, "Bad"):
            save(self.private, renaming(self.private.tile_ids, "Contacts", "People"), invalid)
        self.assertEqual(self.private.tile_ids.mapped("name"), ["Contacts"])
        with self.assertRaisesRegex(ValidationError, "Bad"):
            self.private.check_tile({**invalid["after"], "kind": "kpi"})

    def test_only_editors_edit(self) -> None:
        portal = new_test_user(self.env, "board_portal", "base.group_portal")
        for board in (
            self.shared.with_user(self.ann),
            self.private.with_user(self.mia),
            self.private.browse().with_user(portal),
        ):
            with self.assertRaises(AccessError):
                board.read_for_editing(board.id)
            with self.assertRaises(AccessError):
                save(board, ADDED)

    def test_only_managers_share(self) -> None:
        sharing = {"before": {"group_ids": []}, "after": {"group_ids": self.team.ids}}
        with self.assertRaises(AccessError):
            save(self.private, settings=sharing)
        board = self.board_of(self.mia)
        save(board, settings=sharing)
        self.assertEqual(board.group_ids, self.team)

    def test_tile_of_another_board_is_left_alone(self) -> None:
        other = self.board_of(self.ann).tile_ids
        save(self.private, renaming(other, "Contacts", "Taken"))
        save(self.private, {"id": other.id, "before": {}, "after": None})
        self.assertEqual(other.exists().name, "Contacts")

    def test_bad_input_is_named(self) -> None:
        for change, reason in (
            ("text", "needs “before”"),
            ({"before": {}, "after": {"board_id": 1}}, "Only these"),
            ({"before": {}, "after": None}, "Only these"),
            ({"before": {}, "after": {"name": " "}}, "need a name"),
        ):
            with self.assertRaisesRegex(UserError, reason):
                save(self.private, change)
