// Generated from src/tours/walk/dice.ts by build.mjs. Do not edit.
export class Dice {
  state;
  constructor(seed) {
    this.state = seed;
  }
  /** From 0 up to, and not including, `bound`. The generator is Mulberry32. */
  below(bound) {
    this.state = this.state + 1831565813 | 0;
    let bits = Math.imul(this.state ^ this.state >>> 15, this.state | 1);
    bits ^= bits + Math.imul(bits ^ bits >>> 7, bits | 61);
    return Math.floor(((bits ^ bits >>> 14) >>> 0) / 2 ** 32 * bound);
  }
  oneIn(count) {
    return this.below(count) === 0;
  }
  pick(items) {
    const item = items[this.below(items.length)];
    if (item === void 0) {
      throw new Error("The screen offers nothing to choose from.");
    }
    return item;
  }
  /** Five letters, which also make a name in a formula. */
  word() {
    return [..."cvcvc"].map((it) => this.pick([...it === "c" ? "bdkmz" : "aeiou"])).join("");
  }
}
