// Generated from src/loader/ask_command.ts by build.mjs. Do not edit.
import { _t } from "@web/core/l10n/translation";
import { normalize } from "@web/core/l10n/utils";
import { registry } from "@web/core/registry";
import { lazyComponent } from "@web_owlboard/loader/lazy_component";
export const ASK_DIALOG = "web_owlboard.AskDialog";
const loads = /* @__PURE__ */ new WeakMap();
const plain = (text) => " ".concat(normalize(text).replace(/s?([^\p{L}\p{N}]+|$)/gu, " ").trim(), " ");
async function isQuestion(orm, text) {
  const words = loads.get(orm) ?? orm.silent.call("owlboard.indicator", "get_words").then(
    (found) => found.map(plain),
    () => []
  );
  loads.set(orm, words);
  return (await words).some((word) => plain(text).includes(word));
}
async function provide({ services }, { searchValue = "" } = {}) {
  const text = searchValue.length > 2 && await isQuestion(services.orm, searchValue) ? searchValue : "";
  const action = async () => {
    services.dialog.add(await lazyComponent(ASK_DIALOG), { text });
  };
  return [{ name: text ? _t("Ask Owlboard: %s", text) : _t("Ask Owlboard"), action }];
}
registry.category("command_provider").add("owlboard_ask", { provide });
