// Generated from src/tours/walk/network.ts by build.mjs. Do not edit.
import { browser } from "@web/core/browser/browser";
export class Network {
  isHolding = false;
  /** Sent, and not yet answered. */
  underWay = 0;
  held = [];
  dice;
  constructor(dice) {
    this.dice = dice;
    const submit = (request, send) => {
      const start = () => {
        this.underWay++;
        request.addEventListener("loadend", () => this.underWay--);
        send();
      };
      return this.isHolding ? this.held.push(start) : start();
    };
    browser.XMLHttpRequest = class extends XMLHttpRequest {
      send(body) {
        submit(this, () => super.send(body));
      }
    };
  }
  /** Lets any one of the held requests go, once the one before it has its answer. */
  releaseOne() {
    if (!this.underWay) {
      this.held.splice(this.dice.below(this.held.length), 1)[0]?.();
    }
  }
}
