import { markRaw, useEffect, useState } from "@odoo/owl";
import { useService } from "@web/core/utils/hooks";
import { deepEqual } from "@web/core/utils/objects";
import { useDrillDown } from "@web_owlboard/core/drill_down_hook";
import type { Figure } from "@web_owlboard/core/types";
import type { Picked } from "../explore/picks";
import { tileQuery } from "../reading";
import { kindNamed } from "../registry";
import type { Scope, Tile } from "../registry";
import type { Offer } from "./dig_menu";
import type { Group } from "./groups";
import { useLastPlace } from "./place_hook";
import { recordsAt } from "./records";
import type { Click } from "./records";
import { splitTile, timeSplits } from "./splits";
import type { Split } from "./splits";
import { stepFrom } from "./next_step";
import { isSameTile, leaveTrail, picksAlong, resumeTrail, tileAtEnd, within } from "./trail";
import type { Step, Subject } from "./trail";

interface Frame {
    props: { tile: Tile; picks?: Picked[]; onPick?: (picks: Picked[]) => void };
    root: { el: HTMLElement | null };
    /** Whether a click on a group opens the menu, or its records at once. */
    hasMenu: boolean;
    reload(): void;
}

const essence = (picks: Picked[] = []) => picks.map(({ field, value }) => [field, value]);

/** The menu at a clicked group of a frame's tile, and the splits that it leads to. */
export function useDigging(frame: Frame) {
    const [orm, drillDown, lastPlace] = [
        useService("orm"),
        useDrillDown(),
        useLastPlace(frame.root),
    ];
    const state = useState<{ steps: Step[]; offer: Offer | null; clicks: number }>({
        steps: markRaw(frame.hasMenu ? resumeTrail(frame.props.tile) : []),
        offer: null,
        clicks: 0,
    });
    let [top, end] = [frame.props.tile, tileAtEnd(state.steps)];
    let hasMoved = false;

    // The row that had the focus is gone.
    useEffect(
        () => {
            const { el } = frame.root;
            if (hasMoved) {
                const next = el?.querySelector<HTMLElement>(".o_owlboard_trail_back") ?? el;
                next?.focus({ preventScroll: true });
            }
            hasMoved = false;
        },
        () => [state.steps],
    );

    function setSteps(steps: Step[]) {
        Object.assign(state, { steps: markRaw(steps), offer: null });
        end = tileAtEnd(steps);
    }

    function moveTo(steps: Step[]) {
        setSteps(steps);
        hasMoved = true;
        frame.reload();
    }

    function subjectFor(tile: Tile, scope: Scope): Subject {
        if (state.steps.length && !isSameTile(tile, top)) {
            setSteps([]);
        }
        top = tile;
        const { steps } = state;
        return { tile: end ?? tile, scope: within(scope, groupsOf(steps)), steps };
    }

    async function splitsOf(whole: Tile, scope: Scope, groups: Group[]): Promise<Split[]> {
        // Which field stands in the grouping makes no difference: the server tries them all.
        const probe = splitTile(whole, { groupby: "id", cut: "groups" });
        const request = tileQuery(probe, within(scope, groups.slice(-1)), "main");
        const args = [request.tile, request.scope];
        const others = (await orm.silent.call("owlboard.metrics", "get_splits", args)) as Split[];
        const time = timeSplits(whole, groups);
        return [...time.slice(0, 1), ...others, ...time.slice(1)];
    }

    function open(subject: Subject, main: Figure, click: Click) {
        const { tile, scope, steps } = subject;
        const { picks: picked, onPick } = frame.props;
        const openRecords = () => {
            leaveTrail(top, steps);
            void drillDown(recordsAt(tile, scope, click));
        };
        // A key figure that names a leader has no room for a split.
        const hasMenu = frame.hasMenu && kindNamed(tile.kind).skeleton !== "figure";
        const step = hasMenu && stepFrom(subject, main, click);
        if (!step) {
            return openRecords();
        }
        const { whole, group } = step;
        const groups = [...groupsOf(steps), group];
        const picks = picksAlong(groups);
        state.clicks++;
        state.offer = markRaw({
            place: lastPlace(),
            label: click.label ?? group.label,
            openRecords,
            filter: onPick &&
                picks && {
                    isSet: deepEqual(essence(picks), essence(picked)),
                    toggle: () => onPick(picks),
                },
            splits: splitsOf(whole, scope, groups),
            split: (split: Split) => moveTo([...steps, { ...step, split }]),
        });
    }

    const back = (depth: number) => moveTo(state.steps.slice(0, depth));

    function onKeydown(event: KeyboardEvent) {
        if (event.key === "Escape" && state.steps.length) {
            event.stopPropagation(); // or a dialog around the tile would close
            back(state.steps.length - 1);
        }
    }

    return { state, subjectFor, open, back, onKeydown };
}

const groupsOf = (steps: Step[]) => steps.map(({ group }) => group);
