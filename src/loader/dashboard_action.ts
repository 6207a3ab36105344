import { Component, onWillStart, xml } from "@odoo/owl";
import { loadBundle } from "@web/core/assets";
import { _t } from "@web/core/l10n/translation";
import { registry } from "@web/core/registry";
import { useService } from "@web/core/utils/hooks";
import { standardActionServiceProps } from "@web/webclient/actions/action_service";
import { lastLocation, opensFromUrl, PATH, requestedLocation, restoredLocation } from "./location";
import type { BoardLocation, Opening } from "./location";

export const SCREEN = "web_owlboard.BoardScreen";

interface Props extends Opening {
    className?: string;
    state?: object;
    updateActionState: (location: BoardLocation) => void;
}

export interface ScreenProps extends Omit<Props, keyof Opening> {
    location: BoardLocation;
    fromUrl: boolean;
    /** The answer of `read_dashboard`, asked for before the screen's code was there. */
    firstAnswer: Promise<unknown>;
}

/** All that every page carries. It fetches the dashboard's code, Chart.js and board at once. */
export class DashboardAction extends Component<Props> {
    static template = xml`<t t-component="this.screen" t-props="this.screenProps"/>`;
    static props = { ...standardActionServiceProps };
    // No `path`: Odoo would give it to other apps' actions too, and a reload would leave the app.
    static displayName = _t("Dashboards");

    declare screenProps: ScreenProps;

    setup() {
        const { className, state, updateActionState } = this.props;
        const location = state ? restoredLocation(state) : requestedLocation(this.props);
        const firstAnswer = useService("orm").call("owlboard.board", "read_dashboard", [
            location.resId ?? lastLocation().resId ?? false,
        ]);
        const fromUrl = !state && opensFromUrl(this.props);
        this.screenProps = { className, state, updateActionState, location, fromUrl, firstAnswer };
        // The screen and the charts await these again, and show any failure.
        void Promise.allSettled([firstAnswer, loadBundle("web.chartjs_lib")]);
        onWillStart(async () => {
            if (!this.screen) {
                await loadBundle("web_owlboard.assets_lazy");
            }
        });
    }

    get screen() {
        return registry.category("lazy_components").get(SCREEN, undefined);
    }
}

registry.category("actions").add(PATH, DashboardAction as typeof Component);
