import { Chatter } from "@mail/chatter/web_portal/chatter";
import { patch } from "@web/core/utils/patch";
import { FavoriteStar } from "./star";

patch(Chatter.prototype as object, { OwlboardStar: FavoriteStar });
