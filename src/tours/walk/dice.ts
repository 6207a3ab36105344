/** Random choices that a seed repeats. */
export class Dice {
    private state: number;

    constructor(seed: number) {
        this.state = seed;
    }

    /** From 0 up to, and not including, `bound`. The generator is Mulberry32. */
    below(bound: number): number {
        this.state = (this.state + 0x6d2b79f5) | 0;
        let bits = Math.imul(this.state ^ (this.state >>> 15), this.state | 1);
        bits ^= bits + Math.imul(bits ^ (bits >>> 7), bits | 61);
        return Math.floor((((bits ^ (bits >>> 14)) >>> 0) / 2 ** 32) * bound);
    }

    oneIn(count: number): boolean {
        return this.below(count) === 0;
    }

    pick<T>(items: T[]): T {
        const item = items[this.below(items.length)];
        if (item === undefined) {
            throw new Error("The screen offers nothing to choose from.");
        }
        return item;
    }

    /** Five letters, which also make a name in a formula. */
    word(): string {
        return [..."cvcvc"].map((it) => this.pick([...(it === "c" ? "bdkmz" : "aeiou")])).join("");
    }
}
