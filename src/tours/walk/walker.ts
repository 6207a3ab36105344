import { Dice } from "./dice";
import { Network } from "./network";

/** In pauses, which wait for the server, so that a slow machine gets as many chances. */
const PATIENCE = 100;
/** Owl draws in the frame after a change, and what it draws may ask for more. */
const QUIET_FRAMES = 3;

/** The helpers that Odoo hands to a step of a tour. */
export interface Hands {
    click(element: Element): Promise<void>;
    edit(text: string, element: Element): Promise<void>;
    select(value: string, element: Element): Promise<void>;
    press(keys: string): Promise<void>;
}

export function all<T extends HTMLElement>(selector: string, root: ParentNode = document): T[] {
    return [...root.querySelectorAll<T>(selector)];
}

export function textOf(element: Element | null | undefined): string {
    return element?.textContent?.trim() ?? "";
}

/** The user of a walk, who chooses, acts, waits for the screen and remembers each step. */
export class Walker {
    readonly dice: Dice;
    readonly network: Network;
    readonly hands: Hands;
    readonly steps: string[] = [];
    private readonly seed: number;

    constructor(seed: number, hands: Hands) {
        this.seed = seed;
        this.hands = hands;
        this.dice = new Dice(seed);
        // Dice of its own: the number of requests depends on timing, and the moves must not.
        this.network = new Network(new Dice(~seed));
    }

    get story(): string {
        const steps = this.steps.map((step, index) => `${index + 1}. ${step}`);
        return [`The walk of seed ${this.seed}:`, ...steps].join("\n");
    }

    note(step: string) {
        this.steps.push(this.network.isHolding ? `${step} (the server is late)` : step);
    }

    private async frame() {
        await new Promise(requestAnimationFrame);
        const dialog = document.querySelector(".o_error_dialog");
        if (dialog) {
            throw new Error(`An error dialog is open: ${textOf(dialog)}`);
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
    async expect(fault: () => string | false | undefined) {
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

    async find<T extends HTMLElement>(selector: string): Promise<T[]> {
        await this.expect(() => !all(selector).length && `Nothing matches ${selector}`);
        return all<T>(selector);
    }

    async gone(selector: string) {
        await this.expect(() => all(selector).length > 0 && `${selector} is still there`);
    }

    async click(selector: string) {
        const [element] = await this.find(selector);
        await this.hands.click(element as HTMLElement);
    }
}
