/** A block of cells from a spreadsheet. It may bring a title, headings, names and totals. */
import { _t } from "@web/core/l10n/translation";
import { isTotal, readHeading } from "./headings";
import type { Row, TargetGrid } from "./target_grid";

export type Found = { res_id: number; name: string } | { error: string };
type Finder = (names: string[]) => Promise<Found[]>;
/** For each pasted column, the grid's column that it goes to. Null passes it over. */
type Places = (number | null)[];

const QUOTED = /^"(.*)"$/s;

class Refusal extends Error {
    readonly reasons: string[];

    constructor(...reasons: string[]) {
        super();
        this.reasons = reasons;
    }
}

const isWord = (grid: TargetGrid, cell = "") =>
    /\p{L}{2}|^\p{L}\d/u.test(cell) && Boolean(grid.read(cell).error);
const isBlank = (cells: string[]) => !cells.join("").trim();

/** Without a title above them, or a row of totals below. */
function linesOf(grid: TargetGrid, text: string): string[][] {
    const lines = text
        .replace(/[\r\n]+$/, "")
        .split(/\r\n|\r|\n/)
        .map((line) =>
            line.split("\t").map((it) => it.replace(QUOTED, "$1").replaceAll('""', '"')),
        );
    const hasTitle = lines.length > 1 && isWord(grid, lines[0]?.[0]);
    const start = hasTitle ? lines.findIndex((line) => !isBlank(line.slice(1))) : 0;
    const body = lines.slice(Math.max(start, 0));
    const hasOthers = body.slice(0, -1).some((line) => !isHeadings(grid, line));
    return isTotal(body.at(-1)?.[0]) && hasOthers ? body.slice(0, -1) : body;
}

function isHeadings(grid: TargetGrid, line: string[]): boolean {
    const cells = line.slice(Number(line.length > 1)).filter((it) => it.trim());
    const isNamed = (cell: string) => {
        const heading = readHeading(cell);
        // Any other number of four digits is a target.
        return heading?.step === "year" ? Math.abs(Number(heading.year) - grid.year) < 2 : heading;
    };
    return cells.length > 0 && cells.every((cell) => isWord(grid, cell) || isNamed(cell));
}

const noColumn = (heading?: string) =>
    new Refusal(
        _t(
            "The grid has no column for “%s”. Choose its year, and its kind of period under By.",
            heading,
        ),
    );

function placesByHeadings(grid: TargetGrid, texts: string[], blocks: string[][]): Places {
    const headings = texts.map(readHeading);
    const places = headings.map((it) =>
        it?.step === grid.stored.step && (it.year ?? grid.year) === grid.year ? it.at : null,
    );
    const twice = places.findIndex((it, at) => it !== null && places.indexOf(it) < at);
    if (twice >= 0) {
        throw new Refusal(_t("“%s” is there twice.", texts[twice]));
    }
    if (places.every((it) => it === null)) {
        throw noColumn(texts[headings.findIndex(Boolean)]);
    }
    // Figures that stand where a missing month would are more likely that month than a remark.
    const isMissing = (place: number) => place in grid.columns && !places.includes(place);
    const lost = texts.find(
        (text, at) =>
            text.trim() &&
            !headings[at] &&
            !isTotal(text) &&
            (isMissing((places[at - 1] ?? NaN) + 1) || isMissing((places[at + 1] ?? NaN) - 1)) &&
            blocks.some((block) => grid.read(block[at] ?? "").value !== null),
    );
    if (lost) {
        throw noColumn(lost);
    }
    return places;
}

function placesInOrder(grid: TargetGrid, blocks: string[][], first: number): Places {
    const width = Math.max(...blocks.map(({ length }) => length));
    const room = grid.columns.length - first;
    const hasTotal =
        !first && room > 1 && width === room + 1 && blocks.every((it) => endsInTotal(grid, it));
    if (width > room && !hasTotal) {
        throw new Refusal(
            _t("You pasted %(given)s columns, where there is room for %(room)s.", {
                given: width,
                room,
            }),
        );
    }
    return Array.from({ length: width }, (_, at) => (at < room ? first + at : null));
}

/** Each cell may have been rounded. With a bad one, nobody can tell, and that cell is named. */
function endsInTotal(grid: TargetGrid, texts: string[]): boolean {
    const cells = texts.map((text) => grid.read(text));
    const total = cells.pop()?.value ?? 0;
    const sum = cells.reduce((all, { value }) => all + (value ?? 0), 0);
    return cells.some(({ error }) => error) || Math.abs(sum - total) <= texts.length / 2;
}

async function rowsNamed(grid: TargetGrid, names: string[], find: Finder): Promise<Row[]> {
    if (!grid.stored.model) {
        const [name] = names.filter((it) => it.trim() !== grid.rows[0]?.name);
        if (name) {
            throw new Refusal(
                _t(
                    "“%s” is not this company. Choose whose targets these are under For, or paste the figures alone.",
                    name,
                ),
            );
        }
        return grid.rows;
    }
    const found = await find(names);
    const known = found.filter((it) => "res_id" in it);
    const twice = known.filter((it, at) => known.findIndex((one) => one.res_id === it.res_id) < at);
    const reasons = [
        ...found.flatMap((it) => ("error" in it ? it.error : [])),
        ...twice.map(({ name }) => _t("“%s” is there twice.", name)),
    ];
    if (reasons.length) {
        throw new Refusal(...reasons);
    }
    return known.map(({ res_id, name }) => grid.rowFor(res_id, name));
}

async function fill(grid: TargetGrid, text: string, [row, column]: number[], find: Finder) {
    const all = linesOf(grid, text);
    const heads = all.length > 1 && isHeadings(grid, all[0] ?? []) ? (all.shift() ?? []) : [];
    const filled = all.filter((line) => !isBlank(line));
    const hasNames =
        filled.length > 0 && filled.every((line) => line.length > 1 && isWord(grid, line[0]));
    const lines = hasNames ? filled : all;
    const [texts = [], ...blocks] = [heads, ...lines].map((line) => line.slice(Number(hasNames)));
    const isDated = texts.some(readHeading);
    // Headings that tell no dates will do only for a whole year, which can start nowhere else.
    if (!isDated && hasNames && texts.length) {
        const width = texts.length - Number(texts.length > 1 && isTotal(texts.at(-1)));
        if (width < grid.columns.length) {
            throw noColumn(texts[0]);
        }
    }
    const places = isDated
        ? placesByHeadings(grid, texts, blocks)
        : placesInOrder(grid, blocks, hasNames ? 0 : Number(column));
    const names = lines.map(([name = ""]) => name);
    const rows = hasNames ? await rowsNamed(grid, names, find) : grid.rows.slice(row);
    if (rows.length < lines.length) {
        throw new Refusal(
            _t("You pasted %(given)s rows, where there is room for %(room)s.", {
                given: lines.length,
                room: rows.length,
            }),
        );
    }
    blocks.forEach((block, at) => {
        block.forEach((cell, from) => {
            const place = places[from];
            if (typeof place === "number") {
                rows[at]?.cells.splice(place, 1, grid.read(cell));
            }
        });
    });
}

/** Gives what keeps it from being pasted, in which case nothing is. Bad cells are pasted and marked. */
export async function paste(
    grid: TargetGrid,
    text: string,
    place: [number, number],
    find: Finder,
): Promise<string[]> {
    try {
        await fill(grid, text, place, find);
        return [];
    } catch (error) {
        if (error instanceof Refusal) {
            return error.reasons;
        }
        throw error;
    }
}
