import { registry } from "@web/core/registry";

const click = (trigger: string) => ({ trigger, run: "click" });
const countIs = (name: string, count: number) => ({
    trigger: `.o_owlboard_tile[aria-label="${name}"] .o_owlboard_value:text(${count})`,
});

let exported: Blob | undefined;

/** Keeps what the browser is given to download. */
function catchDownload() {
    const createObjectURL = URL.createObjectURL;
    URL.createObjectURL = (blob: Blob) => {
        exported = blob;
        URL.createObjectURL = createObjectURL;
        return createObjectURL(blob);
    };
    const stay = (event: Event) => {
        if ((event.target as HTMLElement).matches("a[download], input[type=file]")) {
            event.preventDefault();
        }
    };
    document.addEventListener("click", stay, true);
}

async function uploadRenamed(this: { anchor: HTMLInputElement }) {
    const text = (await (exported as Blob).text()).replace(
        `"Tour owls"`,
        `"Imported owls", "tile": []`,
    );
    const transfer = new DataTransfer();
    transfer.items.add(new File(["\ufeff", text], "board.json"));
    this.anchor.files = transfer.files;
    this.anchor.dispatchEvent(new Event("change"));
}

registry.category("web_tour.tours").add("owlboard_transfer", {
    steps: () => [
        click(".o_cp_action_menus .fa-cog"),
        click(".o_owlboard_make_board"),
        countIs("Count", 2),
        { trigger: ".o_owlboard_board_menu", run: catchDownload },
        click(".o_owlboard_board_menu"),
        click(".o_owlboard_action_export"),
        {
            trigger: "body",
            async run() {
                while (!exported) {
                    await new Promise((resolve) => setTimeout(resolve, 50));
                }
            },
        },
        click(".o_owlboard_board_menu"),
        click(".o_owlboard_action_import"),
        { trigger: ".o_owlboard_import_input:not(:visible)", run: uploadRenamed },
        { trigger: ".modal-body:contains(“tile”):contains(Did you mean “tiles”?)" },
        click(".modal-footer .btn-primary"),
        { trigger: ".o_last_breadcrumb_item:contains(Imported owls)" },
        countIs("Count", 2),
        click(".o_back_button"),
        click(".o_cp_action_menus .fa-cog"),
        click(".o_owlboard_add_tile"),
        { trigger: ".modal input[name=name]", run: "edit From the list" },
        countIs("From the list", 2),
        click(".modal-footer .btn-primary"),
        click(".o_notification .btn:contains(Open the board)"),
        { trigger: ".o_last_breadcrumb_item:contains(Imported owls)" },
        countIs("From the list", 2),
    ],
});
