// The bundle `web_owlboard.assets_edit` defines this global.
declare const GridStack: typeof import("gridstack").GridStack;
