import { connect } from "node:net";
import { pipeline } from "node:stream";
import { LOOPBACK } from "../lib/ports.mjs";

/**
 * @param {import("node:http").Server} server a proxy
 * @param {number} port on which Odoo serves the bus
 */
export function forwardWebsockets(server, port) {
    server.on("upgrade", ({ method, url, headers }, socket) => {
        const upstream = connect(port, LOOPBACK);
        const lines = Object.entries(headers).map(([name, value]) => `${name}: ${String(value)}`);
        upstream.write([`${method} ${url} HTTP/1.1`, ...lines, "", ""].join("\r\n"));
        pipeline(socket, upstream, socket, () => upstream.destroy());
    });
}
