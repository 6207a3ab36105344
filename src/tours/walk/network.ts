import { browser } from "@web/core/browser/browser";
import type { Dice } from "./dice";

/** Holds the page's requests back on demand, so that real answers come late and out of order. */
export class Network {
    isHolding = false;
    /** Sent, and not yet answered. */
    underWay = 0;
    readonly held: (() => void)[] = [];
    private readonly dice: Dice;

    constructor(dice: Dice) {
        this.dice = dice;
        const submit = (request: XMLHttpRequest, send: () => void) => {
            const start = () => {
                this.underWay++;
                request.addEventListener("loadend", () => this.underWay--);
                send();
            };
            return this.isHolding ? this.held.push(start) : start();
        };
        browser.XMLHttpRequest = class extends XMLHttpRequest {
            send(body?: XMLHttpRequestBodyInit | null) {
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
