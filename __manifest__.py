{
    "name": "Owlboard",
    "summary": "Live dashboards that respect access rights, companies and currencies",
    "version": "19.0.1.0.0",
    "category": "Productivity",
    "author": "Owlboard contributors",
    "license": "LGPL-3",
    "depends": ["web", "mail"],
    "data": [],
    "application": True,
}
