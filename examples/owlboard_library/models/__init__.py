from . import (
    library_author,
    library_book,
    library_fine,
    library_income_report,
    library_loan,
    library_review,
    library_tag,
    owlboard_live,
    owlboard_tile,
)
