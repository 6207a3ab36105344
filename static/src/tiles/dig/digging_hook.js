// Generated from src/tiles/dig/digging_hook.ts by build.mjs. Do not edit.
import { markRaw, useEffect, useState } from "@odoo/owl";
import { useService } from "@web/core/utils/hooks";
import { deepEqual } from "@web/core/utils/objects";
import { useDrillDown } from "@web_owlboard/core/drill_down_hook";
import { tileQuery } from "@web_owlboard/tiles/reading";
import { kindNamed } from "@web_owlboard/tiles/registry";
import { useLastPlace } from "@web_owlboard/tiles/dig/place_hook";
import { recordsAt } from "@web_owlboard/tiles/dig/records";
import { splitTile, timeSplits } from "@web_owlboard/tiles/dig/splits";
import { stepFrom } from "@web_owlboard/tiles/dig/next_step";
import { isSameTile, leaveTrail, picksAlong, resumeTrail, tileAtEnd, within } from "@web_owlboard/tiles/dig/trail";
const essence = (picks = []) => picks.map(({ field, value }) => [field, value]);
export function useDigging(frame) {
  const [orm, drillDown, lastPlace] = [
    useService("orm"),
    useDrillDown(),
    useLastPlace(frame.root)
  ];
  const state = useState({
    steps: markRaw(frame.hasMenu ? resumeTrail(frame.props.tile) : []),
    offer: null,
    clicks: 0
  });
  let [top, end] = [frame.props.tile, tileAtEnd(state.steps)];
  let hasMoved = false;
  useEffect(
    () => {
      const { el } = frame.root;
      if (hasMoved) {
        const next = el?.querySelector(".o_owlboard_trail_back") ?? el;
        next?.focus({ preventScroll: true });
      }
      hasMoved = false;
    },
    () => [state.steps]
  );
  function setSteps(steps) {
    Object.assign(state, { steps: markRaw(steps), offer: null });
    end = tileAtEnd(steps);
  }
  function moveTo(steps) {
    setSteps(steps);
    hasMoved = true;
    frame.reload();
  }
  function subjectFor(tile, scope) {
    if (state.steps.length && !isSameTile(tile, top)) {
      setSteps([]);
    }
    top = tile;
    const { steps } = state;
    return { tile: end ?? tile, scope: within(scope, groupsOf(steps)), steps };
  }
  async function splitsOf(whole, scope, groups) {
    const probe = splitTile(whole, { groupby: "id", cut: "groups" });
    const request = tileQuery(probe, within(scope, groups.slice(-1)), "main");
    const args = [request.tile, request.scope];
    const others = await orm.silent.call("owlboard.metrics", "get_splits", args);
    const time = timeSplits(whole, groups);
    return [...time.slice(0, 1), ...others, ...time.slice(1)];
  }
  function open(subject, main, click) {
    const { tile, scope, steps } = subject;
    const { picks: picked, onPick } = frame.props;
    const openRecords = () => {
      leaveTrail(top, steps);
      void drillDown(recordsAt(tile, scope, click));
    };
    const hasMenu = frame.hasMenu && kindNamed(tile.kind).skeleton !== "figure";
    const step = hasMenu && stepFrom(subject, main, click);
    if (!step) {
      return openRecords();
    }
    const { whole, group } = step;
    const groups = [...groupsOf(steps), group];
    const picks = picksAlong(groups);
    state.clicks++;
    state.offer = markRaw({
      place: lastPlace(),
      label: click.label ?? group.label,
      openRecords,
      filter: onPick && picks && {
        isSet: deepEqual(essence(picks), essence(picked)),
        toggle: () => onPick(picks)
      },
      splits: splitsOf(whole, scope, groups),
      split: (split) => moveTo([...steps, { ...step, split }])
    });
  }
  const back = (depth) => moveTo(state.steps.slice(0, depth));
  function onKeydown(event) {
    if (event.key === "Escape" && state.steps.length) {
      event.stopPropagation();
      back(state.steps.length - 1);
    }
  }
  return { state, subjectFor, open, back, onKeydown };
}
const groupsOf = (steps) => steps.map(({ group }) => group);
