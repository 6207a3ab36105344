from typing import Any

from odoo import http


class Digest(http.Controller):
    # A mail client that stops it with one click has no session, and so no token against CSRF.
    @http.route(  # type: ignore[untyped-decorator]
        "/web_owlboard/digest/<int:digest_id>/stop",
        type="http",
        auth="public",
        methods=["GET", "POST"],
        csrf=False,
    )
    def stop(self, digest_id: int, token: str = "", **_form: object) -> http.Response:
        """Opening the link only asks, since mail filters open every link that they find."""
        request: Any = http.request
        digests = request.env["owlboard.digest"]
        digest = digests._signed(digest_id, token)
        lang = digest.user_id.lang or request.env.lang
        name = digest.with_context(lang=lang).board_id.name
        is_stopped = bool(digest) and request.httprequest.method == "POST"
        if is_stopped:
            digest.unlink()
        page = request.env["ir.qweb"].with_context(lang=lang)
        values = {"name": name, "is_stopped": is_stopped, "lang": (lang or "en").partition("_")[0]}
        response: http.Response = request.make_response(
            "<!DOCTYPE html>" + str(page._render("web_owlboard.digest_stop", values)),
            [("Content-Type", "text/html; charset=utf-8")],
        )
        return response
