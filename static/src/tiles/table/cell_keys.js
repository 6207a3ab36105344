// Generated from src/tiles/table/cell_keys.ts by build.mjs. Do not edit.
const STEPS = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1]
};
export function moveAmongCells(event) {
  const start = event.target.closest("td, th");
  const table = start?.closest("table");
  const step = STEPS[event.key];
  if (!start || !table || !step || event.altKey || event.ctrlKey || event.metaKey) {
    return;
  }
  event.preventDefault();
  const across = getComputedStyle(table).direction === "rtl" ? -step[1] : step[1];
  let [row, column] = [start.parentElement.rowIndex, start.cellIndex];
  let cell;
  while (cell = table.rows[row += step[0]]?.cells[column += across]) {
    const button = cell.querySelector("button");
    if (button?.offsetParent) {
      return button.focus();
    }
  }
}
