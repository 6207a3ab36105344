import { Component, onWillStart, useState, xml } from "@odoo/owl";
import { _t } from "@web/core/l10n/translation";
import { useService } from "@web/core/utils/hooks";
import { tileKinds, tileProps, useLiveData } from "@web_owlboard/api";

/** Shows live data that is no figure of the engine's. */
class LatestReviewTile extends Component {
    static props = tileProps;
    static template = xml`<p t-out="this.state.review?.text"/>`;

    setup() {
        const orm = useService("orm");
        this.state = useState({ review: null });
        const load = useLiveData(
            ["library.review"],
            () =>
                orm.silent.searchRead("library.review", [], ["text"], {
                    order: "id desc",
                    limit: 1,
                }),
            ([review]) => (this.state.review = review),
        );
        onWillStart(load);
    }
}

tileKinds.add("latest_review", {
    component: LatestReviewTile,
    label: _t("Latest review"),
    icon: "fa-comment-o",
    size: { w: 3, h: 2 },
    skeleton: "figure",
    queries: () => ({}),
    form: { source: false, options: [] },
});
