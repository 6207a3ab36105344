"""A query checked against its model and the viewer's rights, and split into figures."""
