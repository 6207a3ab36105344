// Generated from src/navigation/navigator.ts by build.mjs. Do not edit.
import type { Destination } from "./targets";
import type { Guard, NavigationOptions, Route, Target } from "./types";
type Listener = (to: Route, from: Route | null) => void;
/** Reactive: read it through `useState(router)` to follow it. */
export interface Router {
    currentRoute: Route | null;
    previousRoute: Route | null;
    isNavigating: boolean;
    push(to: Target): Promise<boolean>;
    replace(to: Target): Promise<boolean>;
    back(): void;
    forward(): void;
    go(steps: number): void;
    /** These two give a function that removes what they add. */
    beforeEach(guard: Guard): () => void;
    afterEach(listener: Listener): () => void;
}
export declare const router: Router;
export declare function currentRoute(): Route | null;
export declare function arrive(to?: Route): void;
/** Runs a navigation until it ends or a later one begins. */
export declare function travel(steps: (isStale: () => boolean) => Promise<boolean>): Promise<boolean>;
/** Goes where the guards have agreed to. */
export declare function enter(destination: Destination, options: NavigationOptions, isStale: () => boolean, mustOvertakeOdoo?: boolean): Promise<boolean>;
/** Resolves to whether the screen changed: not if a guard cancels, or a later navigation wins. */
export declare function navigateTo(to: Target, options?: NavigationOptions): Promise<boolean>;
export {};
