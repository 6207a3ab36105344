// Generated from src/live/change_feed.ts by build.mjs. Do not edit.
const SIGNAL = "owlboard.changed";
const STATE_EVENT = "BUS:WORKER_STATE_UPDATED";
export class ChangeFeed {
  bus;
  listener;
  models = /* @__PURE__ */ new Set();
  lastAdded = Promise.resolve();
  constructor(bus, listener) {
    this.bus = bus;
    this.listener = listener;
    bus.subscribe(SIGNAL, this.onSignal);
    bus.addEventListener(STATE_EVENT, this.onState);
  }
  get isConnected() {
    return this.bus.workerState === "CONNECTED";
  }
  get isDown() {
    return this.bus.workerState === "DISCONNECTED";
  }
  listenTo(models) {
    for (const model of /* @__PURE__ */ new Set([...this.models, ...models])) {
      if (!this.models.has(model)) {
        this.lastAdded = this.bus.addChannel("".concat(SIGNAL, ":").concat(model));
      } else if (!models.has(model)) {
        void this.remove("".concat(SIGNAL, ":").concat(model));
      }
    }
    this.models = models;
  }
  close() {
    this.listenTo(/* @__PURE__ */ new Set());
    this.bus.unsubscribe(SIGNAL, this.onSignal);
    this.bus.removeEventListener(STATE_EVENT, this.onState);
  }
  /** Adding waits for the bus to start and removing does not, so it could overtake. */
  async remove(channel) {
    await this.lastAdded;
    this.bus.deleteChannel(channel);
  }
  onSignal = ({ model }) => this.listener.onChange(model);
  onState = () => {
    if (this.isConnected || this.isDown) {
      this.listener.onConnection(this.isConnected);
    }
  };
}
