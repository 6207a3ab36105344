{
    "name": "Owlboard Library",
    "summary": "A small library that shows each part of Owlboard in use",
    "version": "19.0.1.0.0",
    "category": "Productivity",
    "author": "Owlboard contributors",
    "license": "LGPL-3",
    "depends": ["web_owlboard"],
    "data": [
        "security/ir.model.access.csv",
        "security/library_rules.xml",
        "views/library_author_views.xml",
        "views/library_book_views.xml",
        "views/library_loan_views.xml",
        "views/library_menus.xml",
    ],
    "demo": ["demo/library_demo.xml"],
}
