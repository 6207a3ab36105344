// Generated from src/widgets/spare_card.ts by build.mjs. Do not edit.
export function spareCard(target) {
  const card = target.closest("a, button, .o_kanban_record");
  if (card?.matches(".o_kanban_record")) {
    const spare = (event) => event.stopPropagation();
    card.addEventListener("click", spare, { capture: true, once: true });
    const forget = () => card.removeEventListener("click", spare, true);
    for (const type of ["pointerdown", "keydown"]) {
      window.addEventListener(type, forget, { capture: true, once: true });
    }
  }
}
