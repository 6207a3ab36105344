import { LOOPBACK } from "../lib/ports.mjs";

/** @typedef {(model: string, method: string, args: unknown[], context?: object) => Promise<unknown>} Call */

/**
 * A user whose password is their login, without a browser.
 * @param {number} port
 * @param {string} db
 * @param {string} login
 * @returns {Promise<Call>}
 */
export async function logIn(port, db, login) {
    let cookie = "";
    /** @type {(path: string, params: object) => Promise<unknown>} */
    async function post(path, params) {
        const response = await fetch(`http://${LOOPBACK}:${port}${path}`, {
            method: "POST",
            headers: { "content-type": "application/json", cookie },
            body: JSON.stringify({ params }),
        });
        cookie = response.headers.get("set-cookie")?.split(";")[0] ?? cookie;
        const { result, error } =
            /** @type {{result: unknown, error?: {data: {message: string}}}} */ (
                await response.json()
            );
        if (error) {
            throw new Error(error.data.message);
        }
        return result;
    }
    await post("/web/session/authenticate", { db, login, password: login });
    return (model, method, args, context = {}) =>
        post(`/web/dataset/call_kw/${model}/${method}`, {
            model,
            method,
            args,
            kwargs: { context },
        });
}
