// Stands in front of Odoo and makes open pages reload, so that the addon needs no code for that.
import { once } from "node:events";
import { createServer, request } from "node:http";
import { LOOPBACK } from "../lib/ports.mjs";
import { forwardWebsockets } from "./websockets.mjs";

const EVENTS_PATH = "/owlboard-dev/events";
const SCRIPT = `<script>new EventSource("${EVENTS_PATH}").onmessage = () => location.reload();</script>`;

/**
 * @param {import("node:http").IncomingMessage} incoming
 * @param {import("node:http").ServerResponse} outgoing
 * @param {number} port
 */
function forward(incoming, outgoing, port) {
    const { method, url: path, headers } = incoming;
    const isPage = headers["sec-fetch-dest"] === "document";
    const upstream = request({ host: LOOPBACK, port, method, path, headers }, (answer) => {
        const addScript = isPage && answer.headers["content-type"]?.startsWith("text/html");
        if (addScript) {
            delete answer.headers["content-length"];
        }
        outgoing.writeHead(answer.statusCode ?? 502, answer.headers);
        answer.on("error", () => outgoing.destroy());
        answer.on("end", () => outgoing.end(addScript ? SCRIPT : undefined));
        answer.pipe(outgoing, { end: false });
    });
    upstream.on("error", () => {
        if (!outgoing.headersSent) {
            outgoing.writeHead(502, { "content-type": "text/html" });
        }
        outgoing.end(`Odoo is restarting. See the terminal.${SCRIPT}`);
    });
    incoming.pipe(upstream);
}

/**
 * @param {number} port to listen on
 * @param {number} odooPort
 */
export async function startReloadProxy(port, odooPort) {
    /** @type {Set<import("node:http").ServerResponse>} */
    const pages = new Set();
    const server = createServer((incoming, outgoing) => {
        if (incoming.url === EVENTS_PATH) {
            outgoing.writeHead(200, { "content-type": "text/event-stream" }).flushHeaders();
            pages.add(outgoing);
            outgoing.on("close", () => pages.delete(outgoing));
        } else {
            forward(incoming, outgoing, odooPort);
        }
    });
    forwardWebsockets(server, odooPort);
    await once(server.listen(port, LOOPBACK), "listening");
    return { server, reloadPages: () => pages.forEach((page) => page.write("data: reload\n\n")) };
}
