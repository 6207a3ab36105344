{
    "name": "Owlboard Library",
    "summary": "A small library that shows each part of Owlboard in use",
    "version": "19.0.1.0.0",
    "category": "Productivity",
    "author": "Owlboard contributors",
    "license": "LGPL-3",
    "depends": ["web_owlboard"],
    "data": [
        "security/library_groups.xml",
        "security/ir.model.access.csv",
        "security/library_rules.xml",
        "views/library_author_views.xml",
        "views/library_book_views.xml",
        "views/library_loan_views.xml",
        "views/reading_room_actions.xml",
        "views/library_menus.xml",
    ],
    "assets": {
        "web.assets_backend": ["owlboard_library/static/src/reading_room/*"],
        "owlboard_library.assets_editor": ["owlboard_library/static/src/editor/*"],
    },
    "demo": ["demo/library_demo.xml"],
}
