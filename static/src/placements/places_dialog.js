// Generated from src/placements/places_dialog.ts by build.mjs. Do not edit.
import { Component, onMounted, onWillStart, useRef, useState } from "@odoo/owl";
import { Dialog } from "@web/core/dialog/dialog";
import { _t } from "@web/core/l10n/translation";
import { formatList } from "@web/core/l10n/utils";
import { rpcBus } from "@web/core/network/rpc";
import { boardActions } from "@web_owlboard/boards/actions";
import { failureMessage } from "@web_owlboard/core/failures";
import { ALL_TIME, periodLabel } from "@web_owlboard/core/periods";
const KINDS = {
  menu: {
    icon: "fa-bars",
    label: _t("In an app's menu"),
    field: _t("Menu"),
    none: _t("The board is in all your menus already.")
  },
  page: {
    icon: "fa-folder-o",
    label: _t("As a page of a form"),
    field: _t("Form"),
    none: _t("There is no further kind of record that this board's tiles can be tied to.")
  },
  figures: {
    icon: "fa-list",
    label: _t("Key figures above a list or kanban"),
    field: _t("Screen"),
    none: _t("There is no further list whose search this board's key figures can follow.")
  }
};
const BLANK = { key: "", title: "", period: "" };
export class PlacesDialog extends Component {
  static template = "web_owlboard.PlacesDialog";
  static components = { Dialog };
  static props = ["board", "close"];
  kinds = KINDS;
  periodLabel = periodLabel;
  setup() {
    this.state = useState({ answer: null, isPending: false, failure: "", done: "" });
    this.choice = useState({ ...BLANK, kind: "menu" });
    this.heading = useRef("heading");
    onWillStart(() => this.attempt());
    onMounted(() => this.heading.el?.focus());
  }
  get title() {
    return _t("Show “%s” in other apps", this.props.board.name);
  }
  get audience() {
    const { groups = [], is_for_me } = this.state.answer ?? {};
    if (!groups.length) {
      return _t(
        "The board is private, so only you see it there. Share it to show it to others."
      );
    }
    return is_for_me ? _t("It is shown to those whom the board is shared with: %s.", formatList(groups)) : _t(
      "It is shown to those whom the board is shared with: %s. You are not one of them.",
      formatList(groups)
    );
  }
  get offers() {
    return this.state.answer?.offers.filter(({ kind }) => kind === this.choice.kind) ?? [];
  }
  get sections() {
    const names = [...new Set(this.offers.map(({ section }) => section))];
    return names.map((name) => [name, this.offers.filter(({ section }) => section === name)]);
  }
  get offer() {
    return this.offers.find(({ key }) => key === this.choice.key);
  }
  /** Above a list, "All time" is what no period means. */
  get periods() {
    const all = this.state.answer?.periods ?? [];
    return all.filter((period) => this.choice.kind === "page" || period !== ALL_TIME);
  }
  get preview() {
    const { shown = [], left_out = [] } = this.offer ?? {};
    const [following, others] = [formatList(shown), formatList(left_out)];
    const sentences = this.choice.kind === "figures" ? [
      _t("These follow the search: %s.", following),
      left_out.length && _t("These are of other records, and are left out: %s.", others)
    ] : [
      _t("The tiles count only what belongs to the open record."),
      left_out.length && _t("These cannot be tied to it, and are left out: %s.", others)
    ];
    return this.offer && this.choice.kind !== "menu" ? sentences.filter(Boolean) : [];
  }
  detailsOf({ kind, title, period }) {
    const words = [
      KINDS[kind].label,
      title && _t("“%s”", title),
      period && periodLabel(period)
    ];
    return words.filter(Boolean).join(" · ");
  }
  removalOf({ label }) {
    return _t("Remove from %s", label);
  }
  chooseKind(kind) {
    Object.assign(this.choice, BLANK, { kind });
  }
  async add() {
    const { offer } = this;
    const { title, period } = this.choice;
    if (offer && !this.state.isPending) {
      await this.attempt(async () => {
        await this.change("add_place", [offer.key, title, period]);
        Object.assign(this.choice, BLANK);
        this.state.done = _t("Added to %s.", offer.label);
      });
    }
  }
  async remove({ id, label }) {
    await this.attempt(async () => {
      await this.change("remove_place", [id]);
      this.state.done = _t("Removed from %s.", label);
    });
  }
  async change(method, args) {
    await this.call(method, args);
    rpcBus.trigger("CLEAR-CACHES", "get_views");
    await this.env.services.menu.reload();
    this.heading.el?.focus();
  }
  /** Ends by reading the places, which another manager may have changed too. */
  async attempt(work) {
    Object.assign(this.state, { isPending: true, failure: "", done: "" });
    const fail = (error) => void (this.state.failure = failureMessage(error));
    await work?.().catch(fail);
    const answer = await this.call("read_places").catch(fail);
    Object.assign(this.state, { isPending: false, answer: answer ?? this.state.answer });
  }
  call(method, args = []) {
    const { orm } = this.env.services;
    return orm.call("owlboard.board", method, [[this.props.board.id], ...args]);
  }
}
boardActions.add(
  "places",
  {
    label: _t("Show in other apps"),
    icon: "fa-puzzle-piece",
    isAvailable: ({ model }) => Boolean(model.board?.can_place),
    run: ({ model, services }) => services.dialog.add(PlacesDialog, {
      board: model.board
    })
  },
  { sequence: 11 }
);
