// Generated from src/cues/view_cues_hook.ts by build.mjs. Do not edit.
import { onWillDestroy, reactive, toRaw, useEffect, useEnv, useSubEnv } from "@odoo/owl";
import { useService } from "@web/core/utils/hooks";
import { activeFacets } from "@web_owlboard/core/facets";
import { useWatch } from "@web_owlboard/live/watch_hook";
import { CueLegend, FAMILY } from "@web_owlboard/cues/cue_legend";
const MOST_CARDS = 5e3;
const raw = (cues) => cues ? toRaw(cues) : false;
export const loadedCues = (card) => raw(card.data.owlboard_cues);
export function currentCues(card, { newer }) {
  const loaded = loadedCues(card);
  const update = newer[card.id];
  return update && raw(update.replaces) === loaded ? update.cues : loaded;
}
export function useViewCues(model, resModel, card) {
  const orm = useService("orm");
  const { searchModel } = useEnv();
  const state = reactive({ legend: null, problems: [], hasFailed: false, newer: {} });
  const watch = useWatch(() => load(true));
  const chosenCue = () => activeFacets(searchModel, FAMILY)[0]?.name?.slice(FAMILY.length);
  let turn = 0;
  let shownCue = chosenCue();
  async function load(withCards) {
    const myTurn = ++turn;
    const attempt = watch.begin();
    const { domain, context, records } = toRaw(model).root;
    const cards = (withCards && !toRaw(model).useSampleModel ? records : []).filter(({ resId }) => resId).slice(0, MOST_CARDS).map((record) => ({ record, replaces: loadedCues(record) }));
    const args = [
      resModel,
      domain,
      cards.map(({ record }) => record.resId),
      chosenCue() ?? null
    ];
    try {
      const silent = orm.silent;
      const answer = await silent.call("owlboard.cues", "read_view", args, {
        context
      });
      if (myTurn !== turn) {
        return;
      }
      for (const { record, replaces } of cards) {
        const cues = answer.cards[record.resId || 0] ?? false;
        const isLoadedSince = loadedCues(record) !== replaces;
        if (!isLoadedSince && JSON.stringify(cues) !== JSON.stringify(currentCues(record, state))) {
          state.newer[record.id] = { replaces, cues };
        }
      }
      Object.assign(state, {
        legend: answer.legend,
        problems: answer.problems,
        hasFailed: false
      });
      attempt.succeeded(answer.sources);
    } catch (error) {
      if (myTurn === turn) {
        state.hasFailed = true;
        attempt.failed(error);
      }
    }
  }
  function revealChosenCards() {
    if (chosenCue() && chosenCue() !== shownCue) {
      document.querySelector(".o_kanban_group:has(.o_owlboard_cues)")?.scrollIntoView({ block: "nearest", inline: "nearest" });
    }
    shownCue = chosenCue();
  }
  useEffect(
    (isReady) => {
      if (isReady) {
        revealChosenCards();
        void load(false);
      }
    },
    () => [model.isReady, model.root.id]
  );
  onWillDestroy(useService("owlboard_cues").follow(resModel));
  useSubEnv({ owlboardCues: { state, card, Legend: CueLegend } });
}
