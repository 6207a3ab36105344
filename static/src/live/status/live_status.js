// Generated from src/live/status/live_status.ts by build.mjs. Do not edit.
import { Component, useState } from "@odoo/owl";
import { _t } from "@web/core/l10n/translation";
import { user } from "@web/core/user";
import { useMonitor } from "@web_owlboard/live/watch_hook";
function timeOf(milliseconds) {
  const { DateTime } = luxon;
  const moment = DateTime.fromMillis(milliseconds).setLocale(user.lang);
  const isToday = moment.hasSame(DateTime.now(), "day");
  return moment.toLocaleString(isToday ? DateTime.TIME_SIMPLE : DateTime.DATETIME_SHORT);
}
export function describeLiveState({ mode, reason, since }) {
  if (mode === "idle") {
    return null;
  }
  if (mode === "live") {
    const help = _t("Figures update as soon as their records change.");
    return { icon: "fa-circle", tone: "good", label: _t("Live"), help };
  }
  if (mode === "polling") {
    const help = _t("Changes do not arrive in real time, so figures update once a minute.");
    return { icon: "fa-clock-o", tone: "neutral", label: _t("Every minute"), help };
  }
  return {
    icon: mode === "offline" ? "fa-chain-broken" : "fa-exclamation-triangle",
    tone: "fair",
    label: mode === "offline" ? _t("Offline") : _t("Not updating"),
    help: _t("%s Trying again…", reason),
    time: since === null ? void 0 : _t("as of %s", timeOf(since))
  };
}
export class LiveStatus extends Component {
  static template = "web_owlboard.LiveStatus";
  static props = {};
  setup() {
    this.state = useState(useMonitor().state);
  }
  get status() {
    return describeLiveState(this.state);
  }
}
