import { Component, onError, onWillUpdateProps, useState } from "@odoo/owl";
import { failureMessage } from "../core/failures";

export interface ErrorBoundaryProps {
    onError?: (error: unknown) => void;
    /** A new value tries again. */
    resetKey?: unknown;
    /** `fallback` gets `error`, `message` and `retry`. */
    slots?: { default?: unknown; fallback?: unknown };
}

/** Shows an error of the components inside it in their place, with a way to try again. */
export class ErrorBoundary extends Component<ErrorBoundaryProps> {
    static template: string = "web_owlboard.ErrorBoundary";
    static props: string[] = ["onError?", "resetKey?", "slots?"];

    declare private state: { failure: { error: unknown; message: string } | null };

    setup(): void {
        this.state = useState({ failure: null });
        onError((wrapped) => {
            // Owl wraps what a lifecycle hook throws.
            const error = (wrapped as Error | undefined)?.cause ?? wrapped;
            this.state.failure = { error, message: failureMessage(error) };
            this.props.onError?.(error);
        });
        onWillUpdateProps(({ resetKey }) => {
            if (resetKey !== this.props.resetKey) {
                this.retry();
            }
        });
    }

    retry(): void {
        this.state.failure = null;
    }
}
