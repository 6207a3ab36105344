// Generated from src/alerts/history_dialog.ts by build.mjs. Do not edit.
import { _t } from "@web/core/l10n/translation";
import { deserializeDate, formatDate } from "@web/core/l10n/dates";
import { formatValue } from "@web_owlboard/core/format";
import { Sparkline } from "@web_owlboard/core/sparkline";
import { tileActions } from "@web_owlboard/tiles/actions";
import { dailySeries } from "@web_owlboard/tiles/daily_series";
import { can, plainQueries } from "@web_owlboard/tiles/reading";
import { SubscriptionDialog } from "@web_owlboard/alerts/subscription_dialog";
class HistoryDialog extends SubscriptionDialog {
  static template = "web_owlboard.HistoryDialog";
  static components = { ...SubscriptionDialog.components, Sparkline };
  static props = ["tile", "figure", "close"];
  get title() {
    return _t("History: %s", this.props.tile.name);
  }
  get series() {
    return dailySeries(this.props.tile.history ?? [], null).slice(0, -1);
  }
  get rows() {
    const { tile, figure } = this.props;
    return (tile.history ?? []).map(([day, value]) => [formatDate(deserializeDate(day)), formatValue(value, figure)]).reverse();
  }
  keep(value) {
    return this.call("owlboard.history", "set_kept", [this.props.tile.id, value]);
  }
}
function hasDate({ asked }) {
  return plainQueries(asked?.query).some((part) => part.date_field);
}
tileActions.add(
  "history",
  {
    label: ({ tile }) => tile.history ? _t("History") : _t("Keep a history"),
    icon: "fa-history",
    // A figure with a date has a trend of its own.
    isAvailable: ({ tile, figures }) => Boolean(tile.id && figures?.main && (tile.history || !hasDate(figures.main))) && can("history", tile, figures?.main) && typeof figures?.main.value !== "string",
    run: ({ tile, figures, services }) => services.dialog.add(HistoryDialog, {
      tile,
      figure: figures?.main
    })
  },
  { sequence: 80 }
);
