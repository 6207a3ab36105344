// Generated from src/cues/kanban_record_patch.ts by build.mjs. Do not edit.
import { patch } from "@web/core/utils/patch";
import { KanbanRecord } from "@web/views/kanban/kanban_record";
import { CardCues } from "@web_owlboard/cues/card_cues";
patch(KanbanRecord.prototype, { OwlboardCardCues: CardCues });
