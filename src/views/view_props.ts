import type { Component } from "@odoo/owl";
import { CogMenu } from "@web/search/cog_menu/cog_menu";
import { Layout } from "@web/search/layout";
import { SearchBar } from "@web/search/search_bar/search_bar";
import type { SearchModel } from "@web/search/search_model";
import { ActionHelper } from "@web/views/action_helper";
import type { Domain } from "@web_owlboard/core/types";
import type { ServiceFactories } from "services";

export type Fields = Record<
    string,
    { type: string; string: string; aggregator?: string; relation?: string }
>;

/** Of Odoo's `standardViewProps`, those that are used here. */
export interface ViewProps<State = object> {
    arch: Element;
    resModel: string;
    fields: Fields;
    domain: Domain;
    context: Record<string, unknown>;
    useSampleModel: boolean;
    state?: State;
    globalState?: { useSampleModel?: boolean };
    createRecord?: () => void;
    selectRecord?: (id: number, options: { activeIds: number[] }) => void;
}

export interface ViewEnv {
    config: { views: [number | false, string][] };
    searchModel: SearchModel;
    services: ServiceFactories;
}

export const viewParts = { ActionHelper, CogMenu, Layout, SearchBar } as unknown as Record<
    string,
    typeof Component
>;
