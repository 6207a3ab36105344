import { Component, markRaw, onWillStart, useRef, useState } from "@odoo/owl";
import { Dialog } from "@web/core/dialog/dialog";
import { _t } from "@web/core/l10n/translation";
import { useService } from "@web/core/utils/hooks";
import { deepEqual } from "@web/core/utils/objects";
import { useDebounced } from "@web/core/utils/timing";
import { failureMessage } from "@web_owlboard/core/failures";
import type { Query } from "@web_owlboard/core/types";
import type { OptionField, TileForm } from "@web_owlboard/tiles/form";
import { tileKinds } from "@web_owlboard/tiles/registry";
import type { Scope, Tile } from "@web_owlboard/tiles/registry";
import { TileFrame } from "@web_owlboard/tiles/tile_frame";
import { useCatalog } from "./catalog";
import type { Catalog } from "./catalog";
import { useGuardedDismiss } from "./dismiss_hook";
import { OptionInput } from "./option_input";
import { QueryInput } from "./query_input";
import { AUTO_INTERVAL, TileAnswers } from "./tile_answers";
import type { OptionChange } from "./tile_answers";
import { formOf, isBlank, isBound } from "./tile_edits";
import type { Change, Options } from "./tile_edits";
import { undescribedModels } from "./undescribed";
import { suggestedTitle } from "./wording";

const PREVIEW_DELAY_MS = 250;

interface Props {
    /** Without it, the tile is new. */
    tile?: Tile;
    scope: Scope;
    usedModels?: string[];
    confirm: (tile: Tile) => void;
    close: () => void;
}

interface State {
    tile: Tile;
    /** Empty while the suggestion stands. */
    title: string;
    /** Follows `tile` after a pause, so that typing does not ask a query for each letter. */
    preview: Tile;
    problem: string;
    isChecking: boolean;
}

export class TileEditor extends Component<Props> {
    static template = "web_owlboard.TileEditor";
    static components = { Dialog, OptionInput, QueryInput, TileFrame };
    static props = {
        tile: { type: Object, optional: true },
        scope: Object,
        usedModels: { type: Array, optional: true },
        confirm: Function,
        close: Function,
    };

    declare state: State;
    declare catalog: Catalog;
    declare orm: ReturnType<typeof useService<"orm">>;
    declare form: ReturnType<typeof useRef<HTMLElement>>;
    declare refreshPreview: () => void;
    declare private answers: TileAnswers;
    private isEdited = false;

    setup() {
        this.catalog = useCatalog();
        this.orm = useService("orm");
        this.form = useRef("form");
        const first = this.kinds[0]?.name ?? "";
        const { id, name = "", kind = first, query = null, options = {} } = this.props.tile ?? {};
        const tile = markRaw({ id, name, kind, query, options });
        this.answers = new TileAnswers(tile, this.catalog);
        this.state = useState({ tile, title: name, preview: tile, problem: "", isChecking: false });
        this.refreshPreview = useDebounced(() => {
            if (!undescribedModels(this.state.tile).length) {
                this.state.preview = markRaw(this.result);
            }
        }, PREVIEW_DELAY_MS);
        useGuardedDismiss(() => this.isEdited);
        onWillStart(async () => {
            const model = tile.query?.model;
            const paths = ["", ...(tile.query?.groupby ?? [])];
            await Promise.all([
                this.catalog.loadModels(),
                ...paths.map((path) => model && this.catalog.describePath(model, path)),
            ]);
            // A title that was suggested goes on following the tile.
            this.state.title = name === this.suggestion ? "" : name;
        });
    }

    get heading(): string {
        return this.props.tile ? _t("Edit the tile") : _t("Add a tile");
    }

    get kinds() {
        return tileKinds.getEntries().map(([name, { label, icon }]) => ({ name, label, icon }));
    }

    get tileForm(): TileForm {
        return formOf(this.state.tile.kind);
    }

    /** The interval is asked beside its date, and most options need the records to be known. */
    get optionFields(): OptionField[] {
        const { source, options } = this.tileForm;
        const isKnown = !source || this.catalog.known(this.state.tile.query?.model);
        return isKnown ? options.filter(({ name }) => name !== AUTO_INTERVAL) : [];
    }

    /** An input that offers the fields of one model is not reused for another. */
    keyOf(field: OptionField): string {
        return [field.name, field.type, isBound(field) && this.state.tile.query?.model].join();
    }

    get suggestion(): string {
        const { tile } = this.state;
        const label = tileKinds.get(tile.kind, undefined)?.label;
        return suggestedTitle(tile, this.catalog) || String(label ?? tile.name);
    }

    get result(): Tile {
        return { ...this.state.tile, name: this.state.title.trim() || this.suggestion };
    }

    get previewStyle(): string {
        const { w = 4, h = 4 } = tileKinds.get(this.state.preview.kind, undefined)?.size ?? {};
        return `--w: ${w}; --h: ${h}`;
    }

    /** What the user has yet to give, if anything. */
    missingFrom({ kind, query, options }: Tile): string {
        const { source, options: fields } = formOf(kind);
        if (source && !query) {
            return _t("Choose the records that the tile is about.");
        }
        if (source && (query?.groupby?.length ?? 0) < source.groupings.min) {
            return _t("Choose a field to split the figure by.");
        }
        const blank = fields.find(
            (field) =>
                field.required &&
                !("default" in field) &&
                isBlank((options as Options)[field.name]),
        );
        return blank ? _t("Fill in “%s”.", blank.label) : "";
    }

    private show() {
        this.answers.takeDescriptions();
        Object.assign(this.state, { tile: markRaw(this.answers.tile), problem: "" });
        this.refreshPreview();
    }

    setKind(kind: string) {
        this.answers.setKind(kind);
        this.show();
    }

    editQuery(change: Change<Query | null>, autoInterval?: boolean) {
        this.isEdited = true;
        this.answers.editQuery(change, autoInterval);
        this.show();
    }

    editOption(field: OptionField, change: OptionChange) {
        this.isEdited = true;
        this.answers.editOption(field, change);
        this.show();
    }

    setTitle(title: string) {
        this.isEdited = true;
        Object.assign(this.state, { title, problem: "" });
        this.refreshPreview();
    }

    /** The tile as it stands once the server has accepted it, or null if an answer is lacking. */
    private async checked(): Promise<Tile | null> {
        const models = undescribedModels(this.state.tile);
        if (models.length) {
            await Promise.all(models.map((model) => this.catalog.describe(model)));
            this.show();
            return this.checked();
        }
        const { result } = this;
        const { name, kind, query, options } = result;
        const tile = { name, kind, query, options };
        const inputs = [...(this.form.el?.querySelectorAll<HTMLInputElement>("input") ?? [])];
        this.state.problem = this.missingFrom(tile);
        if (this.state.problem || !inputs.every((input) => input.reportValidity())) {
            return null;
        }
        await this.orm.call("owlboard.board", "check_tile", [tile]);
        // The user may have gone on answering meanwhile.
        return deepEqual(result, this.result) ? tile : this.checked();
    }

    async confirm() {
        this.state.isChecking = true;
        const tile = await this.checked().catch((error: unknown) => {
            this.state.problem = failureMessage(error);
        });
        if (tile) {
            this.props.confirm(tile);
            this.props.close();
        } else {
            this.state.isChecking = false;
        }
    }
}
