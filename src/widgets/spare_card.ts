/**
 * For a press on `target` that closes a popover: keeps its click from opening the card there. On a
 * phone, there is little else to tap. A card's own buttons still work.
 */
export function spareCard(target: Element) {
    const card = target.closest("a, button, .o_kanban_record");
    if (card?.matches(".o_kanban_record")) {
        const spare = (event: Event) => event.stopPropagation();
        card.addEventListener("click", spare, { capture: true, once: true });
        // The press may become a scroll or a drag, which has no click.
        const forget = () => card.removeEventListener("click", spare, true);
        for (const type of ["pointerdown", "keydown"]) {
            window.addEventListener(type, forget, { capture: true, once: true });
        }
    }
}
