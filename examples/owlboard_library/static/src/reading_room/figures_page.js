// @ts-check
import { Component } from "@odoo/owl";
import { _t } from "@web/core/l10n/translation";
import { formatValue, OwlboardBoard, OwlboardTile, useResults } from "@web_owlboard/api";
import { Link } from "@web_owlboard/navigation";

/** @extends {Component<{route: import("@web_owlboard/navigation").Route}>} */
export class FiguresPage extends Component {
    static template = "owlboard_library.FiguresPage";
    static components = { Link, OwlboardBoard, OwlboardTile };
    static props = ["route"];

    setup() {
        this.year = useResults(() => {
            const scope = { period: "last_12_months", record: this.record };
            return {
                fees: { indicator: "library.fees", ...scope },
                readers: { indicator: "library.loans", groupby: ["reader_id"], limit: 1, ...scope },
            };
        });
    }

    /** The book that the URL names. Without one, the figures are of all books. */
    get record() {
        const id = Number(this.props.route.query.book);
        return id ? { model: "library.book", id } : undefined;
    }

    get title() {
        return this.year?.figures.fees?.record?.name ?? _t("The whole library");
    }

    get sentence() {
        const { fees, readers } = this.year?.figures ?? {};
        if (!fees || !readers) {
            return _t("Loading…");
        }
        const [keenest] = readers.rows;
        if (!keenest) {
            return _t("Nothing was borrowed in the last 12 months.");
        }
        return _t(
            "Loans brought in %(fees)s in the last 12 months. Nobody borrowed more often than %(reader)s.",
            {
                fees: formatValue(fees.value, fees),
                reader: keenest.labels[0],
            },
        );
    }
}
