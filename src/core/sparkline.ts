import { Component } from "@odoo/owl";

interface Props {
    values: (number | null)[];
    /** For each value: whether it is of less than a whole period. The line to it is dotted. */
    incomplete?: boolean[];
}

/** A trend without axes. Null, the average of nothing, is bridged rather than drawn as 0. */
export class Sparkline extends Component<Props> {
    static template = "web_owlboard.Sparkline";
    static props = { values: Array, incomplete: { type: Array, optional: true } };

    /** In a box of 100 by 100; null if there is no line to draw. */
    get paths(): { line: string; area: string; dotted: string } | null {
        const { values, incomplete } = this.props;
        const known = values.flatMap((value, index) => (value === null ? [] : { value, index }));
        if (known.length < 2) {
            return null;
        }
        const numbers = known.map(({ value }) => value);
        const low = Math.min(0, ...numbers);
        const span = Math.max(0, ...numbers) - low || 1;
        const x = (index: number) => ((100 * index) / (values.length - 1)).toFixed(2);
        const y = (value: number) => (100 - (100 * (value - low)) / span).toFixed(2);
        const through = (points: typeof known) =>
            `M${points.map(({ value, index }) => [x(index), y(value)].join()).join("L")}`;
        const whole = known.filter(({ index }) => !incomplete?.[index]);
        const line = whole[0] ? through(whole) : "";
        return {
            line,
            area: whole[0] ? `${line}V${y(0)}H${x(whole[0].index)}Z` : "",
            dotted: whole.length < known.length ? through(known) : "",
        };
    }
}
