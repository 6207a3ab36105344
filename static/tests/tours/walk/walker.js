// Generated from src/tours/walk/walker.ts by build.mjs. Do not edit.
import { Dice } from "@web_owlboard/../tests/tours/walk/dice";
import { Network } from "@web_owlboard/../tests/tours/walk/network";
const PATIENCE = 100;
const QUIET_FRAMES = 3;
export function all(selector, root = document) {
  return [...root.querySelectorAll(selector)];
}
export function textOf(element) {
  return element?.textContent?.trim() ?? "";
}
export class Walker {
  dice;
  network;
  hands;
  steps = [];
  seed;
  constructor(seed, hands) {
    this.seed = seed;
    this.hands = hands;
    this.dice = new Dice(seed);
    this.network = new Network(new Dice(~seed));
  }
  get story() {
    const steps = this.steps.map((step, index) => "".concat(index + 1, ". ").concat(step));
    return ["The walk of seed ".concat(this.seed, ":"), ...steps].join("\n");
  }
  note(step) {
    this.steps.push(this.network.isHolding ? "".concat(step, " (the server is late)") : step);
  }
  async frame() {
    await new Promise(requestAnimationFrame);
    const dialog = document.querySelector(".o_error_dialog");
    if (dialog) {
      throw new Error("An error dialog is open: ".concat(textOf(dialog)));
    }
  }
  /** Until the screen has drawn all that it can without the requests that are held. */
  async pause() {
    for (let quiet = 0; quiet < QUIET_FRAMES; quiet = this.network.underWay ? 0 : quiet + 1) {
      await this.frame();
    }
  }
  /** Until every request has its answer. */
  async settle() {
    await this.pause();
    while (this.network.held.length) {
      this.network.releaseOne();
      await this.pause();
    }
    this.network.isHolding = false;
  }
  /** Until `fault` has nothing to tell. Held requests go only as far as that takes. */
  async expect(fault) {
    let pauses = 0;
    for (let found = fault(); found; found = fault()) {
      if (++pauses > PATIENCE) {
        throw new Error(found);
      }
      await this.pause();
      if (fault()) {
        this.network.releaseOne();
      }
    }
  }
  async find(selector) {
    await this.expect(() => !all(selector).length && "Nothing matches ".concat(selector));
    return all(selector);
  }
  async gone(selector) {
    await this.expect(() => all(selector).length > 0 && "".concat(selector, " is still there"));
  }
  async click(selector) {
    const [element] = await this.find(selector);
    await this.hands.click(element);
  }
}
