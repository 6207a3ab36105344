"""A whole board, read on the server, as a mail and as a workbook."""
