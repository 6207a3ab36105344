import { Component } from "@odoo/owl";
import { _t } from "@web/core/l10n/translation";
import { SelectMenu } from "@web/core/select_menu/select_menu";
import { uniqueId } from "@web/core/utils/functions";
import type { ModelDescription } from "@web_owlboard/core/types";
import { pathOf } from "./catalog";
import { Choice, unavailable } from "./choice";
import type { Choices } from "./choice";
import { aggregatorLabel, COUNT } from "./wording";

interface Props {
    description: ModelDescription;
    value: string;
    update: (measure: string) => void;
    allowsDates?: boolean;
}

export class MeasureInput extends Component<Props> {
    static template = "web_owlboard.MeasureInput";
    static components = { Choice, SelectMenu };
    static props = {
        description: Object,
        value: String,
        update: Function,
        allowsDates: { type: Boolean, optional: true },
    };

    readonly inputId = uniqueId("o_owlboard_measure_");

    get name(): string {
        return pathOf(this.props.value);
    }

    get aggregator(): string {
        return this.props.value.split(":")[1] ?? "";
    }

    private measureNamed(name: string) {
        return this.props.description.measures.find((measure) => measure.name === name);
    }

    get choices() {
        const count = { value: COUNT, label: _t("Number of records") };
        return this.name === COUNT || this.measureNamed(this.name)
            ? [count]
            : [{ value: this.name, label: unavailable(this.name) }, count];
    }

    get groups() {
        const group = (label: string, types: string[]) => ({
            label,
            choices: this.props.description.measures
                .filter(({ type }) => types.includes(type))
                .map((measure) => ({ value: measure.name, label: measure.label })),
        });
        return [
            group(_t("Amounts"), ["monetary"]),
            group(_t("Quantities"), ["float", "integer"]),
            group(_t("Number of different…"), ["many2one", "reference"]),
            group(_t("Dates"), this.props.allowsDates ? ["date", "datetime"] : []),
        ].filter(({ choices }) => choices.length);
    }

    get aggregators(): Choices {
        const { aggregators = [], type = "" } = this.measureNamed(this.name) ?? {};
        return aggregators.map((name) => [name, aggregatorLabel(name, type)]);
    }

    select(name: string) {
        const measure = this.measureNamed(name);
        if (name !== this.name) {
            this.props.update(measure ? `${name}:${measure.default}` : COUNT);
        }
    }
}
