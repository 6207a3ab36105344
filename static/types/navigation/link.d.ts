// Generated from src/navigation/link.ts by build.mjs. Do not edit.
import { Component } from "@odoo/owl";
import type { Target } from "./types";
export interface LinkProps {
    to: Target;
    class?: string;
    /** Added while the target, or a path below it, is on screen. */
    activeClass?: string;
    /** Paths below the target, and other queries, do not count as active. */
    exact?: boolean;
    replace?: boolean;
    /** Runs before a plain click navigates, and can prevent it. */
    onClick?: (event: MouseEvent) => void;
    target?: string;
    rel?: string;
    title?: string;
    download?: string | boolean;
    hreflang?: string;
    type?: string;
    ping?: string;
    referrerpolicy?: string;
    media?: string;
    /** Any other is set on the element. */
    [attribute: string]: unknown;
}
/** A real `<a>`, which opens a backend target without a reload. */
export declare class Link extends Component<LinkProps> {
    static template: string;
    static props: string[];
    private router;
    setup(): void;
    private get ariaCurrent();
    get classes(): string;
    get attributes(): Record<string, unknown>;
    follow(event: MouseEvent): void;
}
