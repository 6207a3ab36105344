import { createServer } from "node:net";

export const LOOPBACK = "127.0.0.1";

/**
 * The preferred port if it is free, else any free one.
 * @returns {Promise<number>}
 */
export function freePort(preferred = 0) {
    return new Promise((resolve, reject) => {
        const server = createServer();
        server.once("error", (error) => (preferred ? resolve(freePort()) : reject(error)));
        server.listen(preferred, LOOPBACK, () => {
            const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
            server.close(() => resolve(port));
        });
    });
}
