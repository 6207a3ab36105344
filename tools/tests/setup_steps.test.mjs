import assert from "node:assert/strict";
import { readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { isLocked, lockFile, tryLock } from "../lib/locks.mjs";
import { ensureFolder } from "../lib/steps.mjs";
import { folderWith } from "./helpers.mjs";

test("a shared lock is held until its last holder lets go", () => {
    const name = `test-${process.pid}`;
    const [first, second] = [tryLock(name, { shared: true }), tryLock(name, { shared: true })];
    first.release();
    assert.equal(isLocked(name), true);
    second.release();
    assert.equal(isLocked(name), false);
    rmSync(lockFile(name));
});

test("a step that failed halfway is done again from nothing, and only once", async (t) => {
    const folder = join(folderWith(t, {}), "test-step");
    const interrupted = ensureFolder(folder, "Failing", async () => {
        writeFileSync(join(folder, "half"), "");
        throw new Error("interrupted");
    });
    await assert.rejects(interrupted, /interrupted/);
    const fill = t.mock.fn(() => sleep(200));
    await Promise.all([1, 2].map(() => ensureFolder(folder, "Filling", fill)));
    assert.equal(fill.mock.callCount(), 1);
    assert.deepEqual(readdirSync(folder), [".ready"]);
});
