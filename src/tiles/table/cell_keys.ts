const STEPS: Record<string, [rows: number, columns: number]> = {
    ArrowUp: [-1, 0],
    ArrowDown: [1, 0],
    ArrowLeft: [0, -1],
    ArrowRight: [0, 1],
};

/** Tab goes from row to row, and the arrow keys to the next cell that can be opened. */
export function moveAmongCells(event: KeyboardEvent) {
    const start = (event.target as Element).closest<HTMLTableCellElement>("td, th");
    const table = start?.closest("table");
    const step = STEPS[event.key];
    if (!start || !table || !step || event.altKey || event.ctrlKey || event.metaKey) {
        return;
    }
    event.preventDefault();
    const across = getComputedStyle(table).direction === "rtl" ? -step[1] : step[1];
    let [row, column] = [(start.parentElement as HTMLTableRowElement).rowIndex, start.cellIndex];
    let cell: HTMLTableCellElement | undefined;
    while ((cell = table.rows[(row += step[0])]?.cells[(column += across)])) {
        const button = cell.querySelector("button");
        if (button?.offsetParent) {
            return button.focus();
        }
    }
}
