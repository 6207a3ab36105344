import { patch } from "@web/core/utils/patch";
import { KanbanRecord } from "@web/views/kanban/kanban_record";
import { CardCues } from "./card_cues";

// Not in `components`, of which subclasses have made their own copies by now.
patch(KanbanRecord.prototype as object, { OwlboardCardCues: CardCues });
