// Generated from src/navigation/error_boundary.ts by build.mjs. Do not edit.
import { Component } from "@odoo/owl";
export interface ErrorBoundaryProps {
    onError?: (error: unknown) => void;
    /** A new value tries again. */
    resetKey?: unknown;
    /** `fallback` gets `error`, `message` and `retry`. */
    slots?: {
        default?: unknown;
        fallback?: unknown;
    };
}
/** Shows an error of the components inside it in their place, with a way to try again. */
export declare class ErrorBoundary extends Component<ErrorBoundaryProps> {
    static template: string;
    static props: string[];
    private state;
    setup(): void;
    retry(): void;
}
