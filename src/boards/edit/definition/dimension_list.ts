import { Component, onWillStart, onWillUpdateProps } from "@odoo/owl";
import { _t } from "@web/core/l10n/translation";
import { useCatalog } from "../editor/catalog";
import type { Catalog } from "../editor/catalog";
import { Choice } from "../editor/choice";
import type { Choices } from "../editor/choice";
import { FieldInput } from "../editor/field_input";
import type { FieldDefinition } from "../editor/selectors";
import { ownKey } from "./definition";
import type { Dimensions, Vocabulary } from "./definition";

interface Props {
    model: string;
    dimensions: Dimensions;
    vocabulary: Vocabulary;
    update: (dimensions: Dimensions) => void;
}

/** The fields by which an indicator can be split, each under a word that boards filter by. */
export class DimensionList extends Component<Props> {
    static template = "web_owlboard.DimensionList";
    static components = { Choice, FieldInput };
    static props = { model: String, dimensions: Object, vocabulary: Object, update: Function };

    declare catalog: Catalog;

    setup() {
        this.catalog = useCatalog();
        const describe = ({ model, dimensions }: Props) =>
            Promise.all(
                Object.values(dimensions).map((path) => this.catalog.describePath(model, path)),
            );
        onWillStart(() => describe(this.props));
        onWillUpdateProps(describe);
    }

    get rows() {
        const { model, dimensions, vocabulary } = this.props;
        return Object.entries(dimensions).map(([key, path]) => {
            const relation = this.catalog.grouping(model, path)?.relation;
            const own = key in vocabulary.names ? ownKey(model, path) : key;
            const words = vocabulary.words
                .filter((word) => word.relation === relation && !(word.name in dimensions))
                .map(({ name }) => name);
            const choices: Choices = [...new Set([key, ...words, own])].map((name) => [
                name,
                vocabulary.names[name] ?? _t("The field's own name"),
            ]);
            return { key, path, choices };
        });
    }

    canSplit(field: FieldDefinition, _path: string, model: string): boolean {
        return Boolean(this.catalog.grouping(model, field.name)) && !field.type.startsWith("date");
    }

    /** Without a path, removes the row. Without a word, takes the usual one for the path. */
    set(old: string | null, path: string, word?: string) {
        const { model, dimensions, vocabulary } = this.props;
        const others = Object.entries(dimensions).filter(([key]) => key !== old);
        const usual = vocabulary.known[path];
        const isFree = usual && others.every(([key]) => key !== usual);
        const key = word ?? (isFree ? usual : ownKey(model, path));
        const entries = Object.entries(dimensions).map((entry) =>
            entry[0] === old ? [key, path] : entry,
        );
        this.props.update(
            Object.fromEntries(
                path ? (old ? entries : [...others, [key, path]]) : others,
            ) as Dimensions,
        );
    }
}
