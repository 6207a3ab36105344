// Generated from src/views/view_props.ts by build.mjs. Do not edit.
import { CogMenu } from "@web/search/cog_menu/cog_menu";
import { Layout } from "@web/search/layout";
import { SearchBar } from "@web/search/search_bar/search_bar";
import { ActionHelper } from "@web/views/action_helper";
export const viewParts = { ActionHelper, CogMenu, Layout, SearchBar };
