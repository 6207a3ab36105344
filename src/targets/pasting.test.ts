import { beforeEach, describe, expect, test } from "@odoo/hoot";
import { makeMockEnv } from "@web/../tests/web_test_helpers";
import { defineMailModels } from "@mail/../tests/mail_test_helpers";
import { paste } from "./pasting";
import { TargetGrid } from "./target_grid";

describe.current.tags("headless");
defineMailModels();
beforeEach(() => makeMockEnv());

const SELLERS = ["Ann", "Bob"];
const find = async (names) =>
    names.map((name) =>
        SELLERS.includes(name) ? { res_id: SELLERS.indexOf(name) + 1, name } : { error: name },
    );

async function pasted(step, lines, { model = "res.users", unit = false } = {}) {
    const none = Array.from({ length: { month: 12, quarter: 4, year: 1 }[step] }, () => null);
    const rows = (model ? SELLERS : ["Acme"]).map((name, at) => ({
        ...{ res_id: at + 1, name },
        ...{ cells: none, last_targets: none, last_results: none },
    }));
    const measure = { type: "float", digits: 2, unit };
    const grid = new TargetGrid(
        { step, rows, model, adds_up: true, set_by: [], unit: { measure } },
        2026,
    );
    const text = lines.map((line) => line.replaceAll("|", "\t")).join("\r\n");
    const problems = await paste(grid, text, [0, 0], find);
    const cells = grid.rows.map((row) => row.cells.map(({ value }) => value ?? "").join("|"));
    return { cells, problems: [...problems, ...grid.faults].map(String), grid };
}

test("figures go to the columns that their headings name", async () => {
    for (const [step, lines, ann] of [
        ["month", ["Seller|Nov|December", "Ann|1|2"], "||||||||||1|2"],
        ["month", ["Feb-26|2026-01", "1|2"], "2|1||||||||||"],
        ["month", ["|Dec 2025|Jan 2026|Total|Remark", "Ann|1|2|3|new"], "2|||||||||||"],
        ["month", ["Name|Okt|Nov|Dez", "Ann|1|2|3"], "|||||||||1|2|3"],
        ["month", ["Vendeur|janv.|févr.|mars|Total", "Ann|1|2|3|6"], "1|2|3|||||||||"],
        ["month", ["Name|Nr.|Mai|Summe", "Ann|x|2|2", "Gesamt||2|2"], "||||2|||||||"],
        ["month", ["|2月|2026年3月", "Ann|1|2"], "|1|2|||||||||"],
        ["month", ["Ann|3|4", "Bob|1|2"], "3|4||||||||||"],
        ["quarter", ["Vendeur|T2|T3", "Ann|1|2"], "|1|2|"],
        ["year", ["Seller|Target", "Ann|1"], "1"],
        ["quarter", ["Seller|Q3|Q4|2026", "Ann|1|2|3"], "||1|2"],
        ["year", ["Seller|2025|2026", "Ann|1|2"], "2"],
        ["year", ["Ann|2050", "Bob|1"], "2050"],
    ]) {
        const { cells, problems } = await pasted(step, lines);
        expect([cells[0], problems]).toEqual([ann, []], { message: lines[0] });
    }
});

test("a title, empty lines and totals are passed over", async () => {
    const lines = [
        "Our plan||||",
        "",
        "Bob|33|33|33|0|100",
        "",
        "Ann|1|1|1|1|4",
        "Grand total 2026|34|34|34|1|104",
    ];
    const { cells, problems } = await pasted("quarter", lines);
    expect([cells, problems]).toEqual([["1|1|1|1", "33|33|33|0"], []]);
});

test("a bad cell is named, also beside a total", async () => {
    const { problems } = await pasted("quarter", ["Ann|100|n/a|5%|100|400"]);
    expect(problems).toEqual([
        "Ann, Q2: “n/a” is not a number.",
        "Ann, Q3: “5%” is not in this indicator's unit.",
    ]);
    const rate = await pasted("year", ["Ann|5%", "Bob|$ 5"], { unit: "ratio" });
    expect([rate.cells, rate.problems.length]).toEqual([["0.05", ""], 1]);
});

test("what does not fit is refused whole", async () => {
    for (const [step, lines, problem, options] of [
        ["month", ["Seller|Q1|Q2", "Ann|1|2"], "no column for “Q1”"],
        ["month", ["Seller|Jan 2027", "Ann|1"], "no column for “Jan 2027”"],
        ["month", ["Seller|Jan|Febuary|Mar", "Ann|1|2|3"], "no column for “Febuary”"],
        ["month", ["Seller|Target", "Ann|1200"], "no column for “Target”"],
        ["month", ["Seller|Jan|Jan", "Ann|1|2"], "“Jan” is there twice"],
        ["quarter", ["Ann|10|10|10|10|10"], "5 columns"],
        ["year", ["Ann|1", "Total Energies|2"], "Total Energies"],
        ["year", ["Ann|1", "Ann|2"], "“Ann” is there twice"],
        ["year", ["Ann|1"], "“Ann” is not this company", { model: false }],
    ]) {
        const { grid, problems } = await pasted(step, lines, options);
        expect(problems.join()).toMatch(problem);
        expect(grid.changed).toEqual([]);
    }
});

test("those without a target are named once others have one", async () => {
    expect((await pasted("year", ["Ann|"])).grid.leftOut).toEqual([]);
    expect((await pasted("year", ["Ann|1"])).grid.leftOut).toEqual(["Bob"]);
});
