import { _t } from "@web/core/l10n/translation";
import { registry } from "@web/core/registry";
import { parseServerValue } from "@web/model/relational_model/utils";
import type { Domain } from "@web_owlboard/core/types";
import type { DateTime } from "luxon";
import type { ServiceFactories } from "services";
import { numberFormat, textCell } from "../explore/cells";
import type { Cell, DataTable } from "../table_types";
import { TileError } from "../registry";
import type { Tile } from "../registry";

const DEFAULT_LIMIT = 10;
const MOST_ROWS = 200;
const DIGITS: Record<string, number> = { integer: 0, float: 2, monetary: 2 };

interface Field {
    name: string;
    type: string;
    string: string;
    currency_field?: string;
}

export interface RecordsTable extends DataTable {
    ids: number[];
}

type Formatter = (value: unknown, options: object) => unknown;
type Values = Record<string, unknown>;

const isRelation = ({ type }: Field) => /^(many|one)2/.test(type);

function cellOf(field: Field, record: Values): Cell {
    const value = record[field.name];
    if (isRelation(field)) {
        const linked = [value || []].flat() as { display_name?: string }[];
        return textCell(linked.map(({ display_name }) => display_name).join(", "));
    }
    if (field.type === "boolean") {
        return textCell(value ? "✓" : "");
    }
    const format = registry.category("formatters").get(field.type, String) as Formatter;
    const currency = record[field.currency_field ?? ""] as { id: number } | number | undefined;
    const options = { field, currencyId: typeof currency === "object" ? currency.id : currency };
    const text = String(format(parseServerValue(field, value), options));
    if (field.type.startsWith("date") && value) {
        const moment = parseServerValue(field, value) as DateTime;
        const date = moment.toFormat("yyyy-MM-dd HH:mm:ss", { numberingSystem: "latn" });
        const pattern = field.type === "date" ? "d mmm yyyy" : "d mmm yyyy hh:mm";
        return { ...textCell(text), date: { date, format: pattern } };
    }
    return typeof value === "number" && field.type in DIGITS ? { value, text } : textCell(text);
}

/** The data of a record list is its records, not their number. */
export async function recordsTable(
    services: ServiceFactories,
    tile: Tile,
    domain: Domain,
): Promise<RecordsTable> {
    const { model = "", limit = DEFAULT_LIMIT } = tile.query ?? {};
    const { fields: names, sort } = tile.options as { fields?: string[]; sort?: string };
    const known = (await services.field.loadFields(model)) as Record<string, Field>;
    const fields = (names?.length ? names : ["display_name"]).map((name) => {
        const field = known[name];
        if (!field) {
            throw new TileError(_t("The field “%s” is gone, or you may not read it.", name));
        }
        return field;
    });
    const specification = Object.fromEntries([
        ...fields.flatMap(({ currency_field: name }) =>
            name && name in known ? [[name, {}]] : [],
        ),
        ...fields.map((field) => [
            field.name,
            isRelation(field) ? { fields: { display_name: {} } } : {},
        ]),
    ]) as object;
    const { records } = (await (services.orm.silent as ServiceFactories["orm"]).call(
        model,
        "web_search_read",
        [],
        {
            domain,
            specification,
            limit: Math.min(limit, MOST_ROWS),
            order: sort,
            count_limit: 1,
        },
    )) as { records: Values[] };
    return {
        columns: fields.map(({ string: label, type }) => {
            const digits = DIGITS[type];
            return { label, format: digits === undefined ? undefined : numberFormat(digits) };
        }),
        ids: records.map(({ id }) => Number(id)),
        rows: records.map((record) => fields.map((field) => cellOf(field, record))),
    };
}
