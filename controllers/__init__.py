from . import digest, spreadsheet
