from . import ir_http, mail_thread, owlboard_favorite
