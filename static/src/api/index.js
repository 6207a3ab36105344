// Generated from src/api/index.ts by build.mjs. Do not edit.
import { Component, onWillRender, useEnv, useState } from "@odoo/owl";
import { registry } from "@web/core/registry";
import { failureMessage } from "@web_owlboard/core/failures";
import { useLiveData as useAnyData, useWatch } from "@web_owlboard/live/watch_hook";
import { lazyComponent } from "@web_owlboard/loader/lazy_component";
import { useAsync } from "@web_owlboard/navigation/use_async";
export { TileError } from "@web_owlboard/core/failures";
const KEY = "web_owlboard.api";
const loaded = () => registry.category("lazy_components").get(KEY, void 0);
const load = () => lazyComponent(KEY);
export const loadOwlboard = load;
function handOn(name) {
  return ((...args) => {
    const part = loaded()?.[name];
    if (!part) {
      throw new Error("Await loadOwlboard() before ".concat(name, "()"));
    }
    return part(...args);
  });
}
function whenLoaded(name) {
  return class Owlboard extends Component {
    static template = "web_owlboard.LazyPart";
    static props = ["*"];
    setup() {
      this.code = useAsync(load);
    }
    retry() {
      return this.code.refresh();
    }
    get part() {
      return loaded()?.[name];
    }
  };
}
export const OwlboardTile = whenLoaded("Tile");
export const OwlboardBoard = whenLoaded("Board");
export function useResults(queries) {
  const env = useEnv();
  const watch = useWatch(async () => feed?.update());
  const state = useState({
    loading: true,
    figures: {},
    errors: {},
    message: "",
    refresh: () => ask(queries(), true)
  });
  let feed;
  const ask = (named, isFresh) => load().then(
    (parts) => (feed ??= parts.figureFeed(env, state, watch)).ask(named, isFresh),
    (error) => void Object.assign(state, { loading: false, message: failureMessage(error) })
  );
  onWillRender(() => void ask(queries()));
  return state;
}
export const useLiveData = useAnyData;
export const formatValue = handOn("formatValue");
export const formatShort = handOn("formatShort");
export const formatToFit = handOn("formatToFit");
export const formatRatio = handOn("formatRatio");
export function readOnServer(kind, ...more) {
  return (tile, scope) => handOn("readOnServer")(kind, ...more)(tile, scope);
}
export const tileProps = {
  tile: Object,
  figures: Object,
  openRecords: Function
};
export const tileKinds = registry.category("owlboard_tiles");
export const tileActions = registry.category(
  "owlboard_tile_actions"
);
export const boardActions = registry.category(
  "owlboard_board_actions"
);
