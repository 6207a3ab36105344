"""Partial aggregates that are kept, so that a change costs what it touched.

Take "revenue by customer over 365 days" on a million orders. Its cells, one for each customer,
are kept for each *range* of 1,024 ids, as that range's *part*, and for all ranges together, as the
*whole*. Somebody cancels an order, and logs a *touch*. A reader now takes

    the whole - the part of that order's range + that range's live rows.

Tomorrow it also adds the live rows of the day that has entered the period's *window*, and takes
away those of the day that has left it. Neither step grows with the table. Readers never write
parts: a scheduled action does, by `upkeep`.

subjects   what a figure's cells depend on, as a *signature* that viewers may share.
reads      which fields of which tables that is, and how their rows lead back to the figure's.
touches    from touches to ranges.
recipes    which kept figure serves, and what must be added to it.
reading    the statement that does so.
shelf      what the engine's caller hands in to keep it all.
"""
