import type { Component } from "@odoo/owl";
import { _t } from "@web/core/l10n/translation";
import { normalize } from "@web/core/l10n/utils";
import type { ORM } from "@web/core/orm_service";
import { registry } from "@web/core/registry";
import type { ServiceFactories } from "services";
import { lazyComponent } from "./lazy_component";

export const ASK_DIALOG = "web_owlboard.AskDialog";

const loads = new WeakMap<ORM, Promise<string[]>>();

const plain = (text: string) =>
    ` ${normalize(text)
        .replace(/s?([^\p{L}\p{N}]+|$)/gu, " ")
        .trim()} `;

/** Odoo ranks what repeats the typed text first, so only a text that names an indicator is offered. */
async function isQuestion(orm: ORM, text: string): Promise<boolean> {
    const words =
        loads.get(orm) ??
        (orm.silent as ORM).call("owlboard.indicator", "get_words").then(
            (found: string[]) => found.map(plain),
            () => [],
        );
    loads.set(orm, words);
    return (await words).some((word) => plain(text).includes(word));
}

async function provide({ services }: { services: ServiceFactories }, { searchValue = "" } = {}) {
    const text =
        searchValue.length > 2 && (await isQuestion(services.orm, searchValue)) ? searchValue : "";
    const action = async () => {
        services.dialog.add((await lazyComponent(ASK_DIALOG)) as typeof Component, { text });
    };
    return [{ name: text ? _t("Ask Owlboard: %s", text) : _t("Ask Owlboard"), action }];
}

registry.category("command_provider").add("owlboard_ask", { provide } as never);
