import base64
import json

from odoo.exceptions import AccessError, UserError
from odoo.fields import Command
from odoo.tests import new_test_user, tagged

from ...models.board_files.decoding import MAX_BYTES
from ..boards.board_case import CONTACTS, BoardCase


def upload(content, encoding="utf-8"):
    text = content if isinstance(content, str) else json.dumps(content)
    return base64.b64encode(text.encode(encoding)).decode()


def document(*queries, **keys):
    tiles = [{"name": "Tile", "query": query} for query in queries]
    return {"format": 1, "name": "Board", "tiles": tiles, **keys}


@tagged("post_install", "-at_install")
class TestTransfer(BoardCase):
    def imported(self, file, user=None):
        boards = self.env["owlboard.board"].with_user(user or self.ann)
        return boards.browse(boards.import_file(file))

    def assertRefused(self, file, *causes):
        before = self.env["owlboard.board"].search([])
        with self.assertRaises(UserError) as caught:
            self.imported(file, self.mia)
        for cause in causes:
            self.assertIn(cause, str(caught.exception))
        self.assertEqual(before.search([]), before)

    def filtered_on(self, domain, **values):
        tile = {"name": "Tile", "query": {**CONTACTS, "domain": domain}, **values}
        return self.board_of(self.ann, tile_ids=[Command.create(tile)])

    def test_round_trip_keeps_everything(self):
        self.env["res.lang"]._activate_lang("fr_FR")
        board = self.filtered_on(
            "[('create_date', '>=', 'today -7d'), ('user_id', '=', uid)]",
            kind="gauge",
            options={"target": 12.5},
            x=4,
            y=2,
            w=5,
            h=3,
        )
        filters = [{"model": "res.partner", "field": "user_id"}]
        board.write({"name": "=1+1 <b>é", "period": "this_year", "filters": filters})
        board.tile_ids.with_context(lang="fr_FR").name = "Tuile"
        text = board.export_json()
        self.assertTrue(text.isascii())
        self.assertEqual(json.loads(text)["format"], 1)
        copy = self.imported(upload(text), self.bob)
        self.assertEqual(copy.export_json(), text)
        self.assertEqual((copy.name, copy.user_id, copy.filters), (board.name, self.bob, filters))
        self.assertEqual(copy.tile_ids.query, board.tile_ids.query)
        self.assertEqual(copy.tile_ids.with_context(lang="fr_FR").name, "Tuile")

    def test_records_travel_by_external_id_or_name(self):
        belgium = self.env.ref("base.be")
        tag = self.env["res.partner.category"].create({"name": "O'Neil (VIP)"})
        domain = (
            "['|', ('country_id', '=', %s), ('parent_id', 'any', [('category_id', 'in', [%s])]), "
            "('color', '=', 3)]"
        )
        target = {"domain": f"[('category_id.id', 'child_of', {tag.id})]"}
        board = self.filtered_on(domain % (belgium.id, tag.id), options={"target": target})
        text = board.export_json()
        self.assertIn("record('Belgium', 'base.be')", text)
        self.assertNotRegex(json.loads(text)["tiles"][0]["options"]["target"]["domain"], r"\d")
        # As in another database: other ids, another name.
        belgium.name = "Belgique"
        tag.unlink()
        twin = tag.create({"name": "O'Neil (VIP)", "active": False})
        tile = self.imported(upload(text)).tile_ids
        self.assertEqual(tile.query["domain"], domain % (belgium.id, twin.id))
        self.assertEqual(
            tile.options["target"]["domain"], f"[('category_id.id', 'child_of', {twin.id})]"
        )

    def test_deleted_record_matches_nothing_elsewhere(self):
        text = self.filtered_on("[('parent_id', '=', 987654321)]").export_json()
        self.assertEqual(
            self.imported(upload(text)).tile_ids.query["domain"], "[('parent_id', '=', -1)]"
        )

    def test_unreadable_record_is_not_named_nor_found(self):
        company = self.env["res.company"].create({"name": "Elsewhere"})
        secret = self.env["res.partner"].create({"name": "Secret", "company_id": company.id})
        with self.assertRaisesRegex(UserError, "may not read") as caught:
            self.filtered_on(f"[('parent_id', '=', {secret.id})]").export_json()
        self.assertNotIn("Secret", str(caught.exception))
        query = {**CONTACTS, "domain": "[('parent_id', '=', record('Secret'))]"}
        self.assertRefused(upload(document(query)), "no record that you may read")

    def test_all_that_is_missing_is_named_at_once(self):
        self.env["res.partner"].create([{"name": "Twin"}] * 2)
        names = "[('parent_id', 'in', [record('Nobody', 'gone.nobody'), record('Twin')])]"
        file = document(
            CONTACTS,
            {"model": "gone.model"},
            {**CONTACTS, "groupby": ["gone_field"], "measure": "gone_size:sum"},
            {**CONTACTS, "domain": names},
            modules=["gone_app"],
            groups=["gone.group"],
            filters=[{"model": "res.partner", "field": "gone_filter"}],
        )
        self.assertRefused(upload(file), "gone_size", "gone_filter")
        self.assertRefused(
            upload(file), "gone.model", "gone_field", "Nobody", "several", "gone_app", "gone.group"
        )

    def test_only_a_managers_import_is_shared(self):
        file = upload(self.shared.export_json())
        self.assertEqual(self.imported(file, self.max).group_ids, self.team)
        self.assertFalse(self.imported(file, self.bob).group_ids)

    def test_file_is_read_however_it_was_saved(self):
        text = json.dumps(document(CONTACTS, name="Café"), ensure_ascii=False, indent=1)
        for content, encoding in (
            (text, "utf-8-sig"),
            (text, "utf-16"),
            (text, "utf-16-be"),
            (text, "utf-32"),
            (text.replace("\n", "\r\n") + "\r\n\x1a", "utf-8"),
        ):
            self.assertEqual(self.imported(upload(content, encoding)).name, "Café")
        self.assertRefused(upload(text, "cp1252"), "Line 3", "UTF-8")

    def test_bad_file_names_its_fault(self):
        tile = {"name": "Odd", "query": CONTACTS}
        for file, cause in (
            (7, "base64"),
            ("not base64!", "base64"),
            (upload(" "), "empty"),
            (upload('{"format": 1,'), "line 1"),
            (upload("[" * 100_000), "JSON"),
            (upload([]), "format 1"),
            (upload(document(format=3)), "upgrade"),
            (upload(document(format=True)), "format 1"),
            (upload(document(name="a\0b")), "NUL"),
            (upload(document(period="soon")), "soon"),
            (upload(document(sequence=2**40)), "sequence"),
            (upload(document(tiles=[tile, {**tile, "x": 11}])), "Odd"),
            (upload(document(tiles=[{**tile, "options": {"target": float("nan")}}])), "JSON"),
            (upload(document(tiles=[tile] * 201)), "200"),
            (upload(document(name="x" * MAX_BYTES)), "1 MB"),
        ):
            with self.subTest(cause):
                self.assertRefused(file, cause)

    def test_others_boards_and_portal_users_are_refused(self):
        with self.assertRaises(AccessError):
            self.private.with_user(self.bob).export_json()
        with self.assertRaises(AccessError):
            self.imported(upload(document()), new_test_user(self.env, "guest", "base.group_portal"))

    def test_every_preset_makes_the_trip(self):
        admin = self.env.ref("base.user_admin")
        boards = self.env["owlboard.preset"].search([]).board_id.with_user(admin)
        self.assertTrue(boards)
        for board in boards:
            text = board.export_json()
            self.assertEqual(self.imported(upload(text), admin).export_json(), text)
