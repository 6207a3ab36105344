from . import ir_http, mail_thread, merges, owlboard_favorite
