// Generated from src/navigation/error_boundary.ts by build.mjs. Do not edit.
import { Component, onError, onWillUpdateProps, useState } from "@odoo/owl";
import { failureMessage } from "@web_owlboard/core/failures";
export class ErrorBoundary extends Component {
  static template = "web_owlboard.ErrorBoundary";
  static props = ["onError?", "resetKey?", "slots?"];
  setup() {
    this.state = useState({ failure: null });
    onError((wrapped) => {
      const error = wrapped?.cause ?? wrapped;
      this.state.failure = { error, message: failureMessage(error) };
      this.props.onError?.(error);
    });
    onWillUpdateProps(({ resetKey }) => {
      if (resetKey !== this.props.resetKey) {
        this.retry();
      }
    });
  }
  retry() {
    this.state.failure = null;
  }
}
