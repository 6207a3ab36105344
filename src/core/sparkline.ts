import { Component } from "@odoo/owl";

/** A trend without axes. Null, the average of nothing, is bridged rather than drawn as 0. */
export class Sparkline extends Component<{ values: (number | null)[] }> {
    static template = "web_owlboard.Sparkline";
    static props = { values: Array };

    /** In a box of 100 by 100; null if there is no line to draw. */
    get paths(): { line: string; area: string } | null {
        const { values } = this.props;
        const known = values.flatMap((value, index) => (value === null ? [] : { value, index }));
        const [first, last] = [known[0], known.at(-1)];
        if (!first || !last || first === last) {
            return null;
        }
        const numbers = known.map(({ value }) => value);
        const low = Math.min(0, ...numbers);
        const span = Math.max(0, ...numbers) - low || 1;
        const x = (index: number) => ((100 * index) / (values.length - 1)).toFixed(2);
        const y = (value: number) => (100 - (100 * (value - low)) / span).toFixed(2);
        const line = `M${known.map(({ value, index }) => [x(index), y(value)].join()).join("L")}`;
        return { line, area: `${line}V${y(0)}H${x(first.index)}Z` };
    }
}
