// Generated from src/favorites/chatter_patch.ts by build.mjs. Do not edit.
import { Chatter } from "@mail/chatter/web_portal/chatter";
import { patch } from "@web/core/utils/patch";
import { FavoriteStar } from "@web_owlboard/favorites/star";
patch(Chatter.prototype, { OwlboardStar: FavoriteStar });
