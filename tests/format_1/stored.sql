-- What users stored with release 19.0.1.0.0. Later releases must open it: never edit the rows.
UPDATE ir_module_module SET latest_version = '19.0.1.0.0' WHERE name = 'web_owlboard';

INSERT INTO owlboard_board (id, name, sequence, active, user_id, period, filters) VALUES
    (9001, '{"en_US": "Kept"}', 100, TRUE, %(user)s, 'this_year',
        '[{"model": "sale.order", "field": "user_id"}]');
INSERT INTO owlboard_board_res_groups_rel (owlboard_board_id, res_groups_id) VALUES (9001, %(group)s);
INSERT INTO owlboard_tile (id, board_id, name, kind, x, y, w, h, query, options) VALUES
    (9001, 9001, '{"en_US": "Quotations"}', 'kpi', 0, 0, 3, 2,
        '{"model": "sale.order", "measure": "amount_untaxed:sum", "domain": "[(''state'', ''='', ''draft'')]"}',
        '{"good": "up"}'),
    (9002, 9001, '{"en_US": "By customer"}', 'bar', 3, 0, 6, 4,
        '{"model": "sale.order", "groupby": ["partner_id"], "limit": 5}', NULL),
    (9003, 9001, '{"en_US": "To do"}', 'todo', 9, 0, 3, 4, NULL, NULL);
INSERT INTO owlboard_todo (name, done, tile_id, user_id) VALUES ('Call back', FALSE, 9003, %(user)s);
INSERT INTO owlboard_pin (user_id, tile_id) VALUES (%(user)s, 9001);

INSERT INTO owlboard_alert (user_id, companies, next_run, tile_id, condition, threshold, is_crossed)
    VALUES (%(user)s, %(company)s, '2026-12-21', 9001, 'above', 100, FALSE);
INSERT INTO owlboard_digest (user_id, companies, next_run, board_id, frequency)
    VALUES (%(user)s, %(company)s, '2026-12-21', 9001, 'weekly');
INSERT INTO owlboard_history (id, user_id, companies, next_run, tile_id)
    VALUES (9001, %(user)s, %(company)s, '2026-12-21', 9001);
INSERT INTO owlboard_snapshot (history_id, date, value, signature)
    VALUES (9001, CURRENT_DATE - 1, 30, 'd955ff2c27907edd');

INSERT INTO owlboard_favorite (user_id, res_model, res_id, sequence) VALUES
    (%(user)s, 'sale.order', %(order)s, 0), (%(user)s, 'res.partner', %(partner)s, 1);

INSERT INTO owlboard_cue_config (id, res_model, active, due_soon_days, wording, done_domain)
    VALUES (9001, 'res.partner', TRUE, 2, 'done', '[(''active'', ''='', False)]');
INSERT INTO owlboard_cue_rule (config_id, sequence, name, domain, color, is_fallback)
    VALUES (9001, 10, '{"en_US": "Keepers"}', '[(''name'', ''='', ''Keeper'')]', 'teal', FALSE);
INSERT INTO owlboard_cue_counter (config_id, sequence, name, domain, field_name, icon)
    VALUES (9001, 10, '{"en_US": "Contacts"}', '[]', 'child_ids', 'fa-user-o');

UPDATE owlboard_board SET name = '{"en_US": "Our Sales"}' WHERE id = %(preset)s;
DELETE FROM owlboard_tile WHERE board_id = %(preset)s AND (x, y) <> (0, 0);
UPDATE owlboard_tile SET name = '{"en_US": "Edited"}' WHERE board_id = %(preset)s;
