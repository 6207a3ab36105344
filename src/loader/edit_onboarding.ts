import { _t } from "@web/core/l10n/translation";
import { registry } from "@web/core/registry";
import { stepUtils } from "@web_tour/tour_utils";

declare module "registries" {
    interface GlobalRegistryCategories {
        "web_tour.tours": { url: string; steps: () => object[] };
    }
}

const click = (trigger: string, content: string) => ({
    trigger,
    content,
    tooltipPosition: "bottom",
    run: "click",
});

registry.category("web_tour.tours").add("owlboard_onboarding", {
    url: "/odoo",
    steps: () => [
        ...stepUtils.goToAppSteps(
            "web_owlboard.menu_root",
            _t("See the figures behind your records."),
        ),
        // Someone who has no board yet has no switcher, but a button.
        click(
            ".o_owlboard_switcher, .o_view_nocontent .o_owlboard_new_board",
            _t("Start a board of your own."),
        ),
        click(
            ".dropdown-item.o_owlboard_new_board, .o_owlboard_first_tile",
            _t("Go on. Only you will see this board."),
        ),
        click(
            ".o_owlboard_first_tile, .o_owlboard_editor .o_owlboard_ask_text",
            _t("A board is made of tiles. Add one."),
        ),
        click(".o_owlboard_offer", _t("Choose what you want to see, or type a question.")),
        { trigger: ".o_owlboard_editor_preview .o_owlboard_tile" },
        click(
            ".o_owlboard_confirm_tile",
            _t("The preview shows your real figures. Add the tile when you like it."),
        ),
        { trigger: ".o_owlboard_edit_item" },
        click(".o_owlboard_save", _t("Drag and resize tiles as you like, then save.")),
        { trigger: ".o_owlboard_dashboard .o_owlboard_tile" },
    ],
});
