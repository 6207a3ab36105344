from . import library_author, library_book, library_loan, library_review, library_tag
