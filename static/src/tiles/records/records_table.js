// Generated from src/tiles/records/records_table.ts by build.mjs. Do not edit.
import { _t } from "@web/core/l10n/translation";
import { registry } from "@web/core/registry";
import { parseServerValue } from "@web/model/relational_model/utils";
import { numberFormat, textCell } from "@web_owlboard/tiles/explore/cells";
import { TileError } from "@web_owlboard/tiles/registry";
const DEFAULT_LIMIT = 10;
const MOST_ROWS = 200;
const DIGITS = { integer: 0, float: 2, monetary: 2 };
const isRelation = ({ type }) => /^(many|one)2/.test(type);
function cellOf(field, record) {
  const value = record[field.name];
  if (isRelation(field)) {
    const linked = [value || []].flat();
    return textCell(linked.map(({ display_name }) => display_name).join(", "));
  }
  if (field.type === "boolean") {
    return textCell(value ? "✓" : "");
  }
  const format = registry.category("formatters").get(field.type, String);
  const currency = record[field.currency_field ?? ""];
  const options = { field, currencyId: typeof currency === "object" ? currency.id : currency };
  const text = String(format(parseServerValue(field, value), options));
  if (field.type.startsWith("date") && value) {
    const moment = parseServerValue(field, value);
    const date = moment.toFormat("yyyy-MM-dd HH:mm:ss", { numberingSystem: "latn" });
    const pattern = field.type === "date" ? "d mmm yyyy" : "d mmm yyyy hh:mm";
    return { ...textCell(text), date: { date, format: pattern } };
  }
  return typeof value === "number" && field.type in DIGITS ? { value, text } : textCell(text);
}
export async function recordsTable(services, tile, domain) {
  const { model = "", limit = DEFAULT_LIMIT } = tile.query ?? {};
  const { fields: names, sort } = tile.options;
  const known = await services.field.loadFields(model);
  const fields = (names?.length ? names : ["display_name"]).map((name) => {
    const field = known[name];
    if (!field) {
      throw new TileError(_t("The field “%s” is gone, or you may not read it.", name));
    }
    return field;
  });
  const specification = Object.fromEntries([
    ...fields.flatMap(
      ({ currency_field: name }) => name && name in known ? [[name, {}]] : []
    ),
    ...fields.map((field) => [
      field.name,
      isRelation(field) ? { fields: { display_name: {} } } : {}
    ])
  ]);
  const { records } = await services.orm.silent.call(
    model,
    "web_search_read",
    [],
    {
      domain,
      specification,
      limit: Math.min(limit, MOST_ROWS),
      order: sort,
      count_limit: 1
    }
  );
  return {
    columns: fields.map(({ string: label, type }) => {
      const digits = DIGITS[type];
      return { label, format: digits === void 0 ? void 0 : numberFormat(digits) };
    }),
    ids: records.map(({ id }) => Number(id)),
    rows: records.map((record) => fields.map((field) => cellOf(field, record)))
  };
}
