"""Queries to figures.

Take "revenue by salesperson this month, top 5, against last month":

spec    `spec` checks the dict's shape, knowing no model.
bind    `binding` checks it against the model and the viewer's rights, and splits it into
        *figures*: the total, last month's total and the breakdown by salesperson.
plan    `plan` gathers the figures of all queries into *scans*, one SQL statement each.
SQL     `scan_sql` reduces the table to *cells*, partial aggregates by salesperson and currency;
        `rollup_sql` turns cells into each figure's *tally*.
result  `result` adds labels, missing dates and the domain behind each number.
"""
