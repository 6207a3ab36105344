import type { ServiceFactories } from "services";

const SIGNAL = "owlboard.changed";
const STATE_EVENT = "BUS:WORKER_STATE_UPDATED";

interface Listener {
    onChange(model: string): void;
    onConnection(isConnected: boolean): void;
}

/** Odoo's bus, reduced to "this model has changed" and "the websocket is up, or down". */
export class ChangeFeed {
    private readonly bus: ServiceFactories["bus_service"];
    private readonly listener: Listener;
    private models = new Set<string>();
    private lastAdded: Promise<unknown> = Promise.resolve();

    constructor(bus: ServiceFactories["bus_service"], listener: Listener) {
        this.bus = bus;
        this.listener = listener;
        bus.subscribe(SIGNAL, this.onSignal);
        bus.addEventListener(STATE_EVENT, this.onState);
    }

    get isConnected(): boolean {
        return this.bus.workerState === "CONNECTED";
    }

    get isDown(): boolean {
        return this.bus.workerState === "DISCONNECTED";
    }

    listenTo(models: Set<string>) {
        for (const model of new Set([...this.models, ...models])) {
            if (!this.models.has(model)) {
                this.lastAdded = this.bus.addChannel(`${SIGNAL}:${model}`);
            } else if (!models.has(model)) {
                void this.remove(`${SIGNAL}:${model}`);
            }
        }
        this.models = models;
    }

    close() {
        this.listenTo(new Set());
        this.bus.unsubscribe(SIGNAL, this.onSignal);
        this.bus.removeEventListener(STATE_EVENT, this.onState);
    }

    /** Adding waits for the bus to start and removing does not, so it could overtake. */
    private async remove(channel: string) {
        await this.lastAdded;
        this.bus.deleteChannel(channel);
    }

    private readonly onSignal = ({ model }: { model: string }) => this.listener.onChange(model);

    private readonly onState = () => {
        if (this.isConnected || this.isDown) {
            this.listener.onConnection(this.isConnected);
        }
    };
}
