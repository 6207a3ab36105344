import { markRaw } from "@odoo/owl";
import type { ORM } from "@web/core/orm_service";
import { exprToBoolean } from "@web/core/utils/strings";
import { failureMessage } from "@web_owlboard/core/failures";
import type { RecordName } from "@web_owlboard/core/types";
import type { ViewProps } from "../view_props";

const DEFAULT_LIMIT = 40;
const MOST_GROUPS = 500;

export interface Item {
    id: number;
    name: string;
    color: number;
}

/** The card of the records that have no related record has the id false, and no name. */
export interface Group extends Partial<Omit<Item, "id">> {
    id: number | false;
    count: number;
    records: Item[];
}

/** The answer of `owlboard.m2m.groups.read_page`. */
interface Page {
    called?: RecordName;
    total: number;
    image: string | null;
    groups: Group[];
}

export interface Paging {
    offset: number;
    limit: number;
}

export function parseM2mGroup(arch: Element) {
    return {
        field: arch.getAttribute("m2m_field") ?? "",
        colorField: arch.getAttribute("color_field"),
        limit: Number(arch.getAttribute("limit")) || DEFAULT_LIMIT,
        canCreate: exprToBoolean(arch.getAttribute("create") ?? "", true),
    };
}

export class M2mGroupModel {
    page: Page | null = null;
    failure: string | null = null;
    paging: Paging;
    readonly archInfo: ReturnType<typeof parseM2mGroup>;
    private readonly orm: ORM;
    private turn = 0;

    constructor(orm: ORM, arch: Element, paging?: Paging) {
        this.orm = markRaw(orm);
        this.archInfo = parseM2mGroup(arch);
        this.paging = paging ?? { offset: 0, limit: this.archInfo.limit };
    }

    async load(
        search: Pick<ViewProps, "resModel" | "domain" | "context">,
        asked = this.paging,
    ): Promise<void> {
        const turn = ++this.turn;
        const { field, colorField } = this.archInfo;
        const paging = { offset: asked.offset, limit: Math.min(asked.limit, MOST_GROUPS) };
        const args = [
            search.resModel,
            field,
            search.domain,
            paging.offset,
            paging.limit,
            colorField,
        ];
        const outcome = await this.orm
            .call("owlboard.m2m.groups", "read_page", args, { context: search.context })
            .then(
                (page: unknown) => ({ page: markRaw(page as Page), failure: null }),
                (error: unknown) => ({ page: null, failure: failureMessage(error) }),
            );
        if (turn !== this.turn) {
            return;
        }
        if (paging.offset && outcome.page?.groups.length === 0) {
            await this.load(search, { ...paging, offset: 0 }); // that page is gone
        } else {
            Object.assign(this, outcome, { paging });
        }
    }
}
