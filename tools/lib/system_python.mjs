import { spawnSync } from "node:child_process";
import { ToolError } from "./command.mjs";

const CANDIDATES = ["python3", "python3.13", "python3.12", "python3.11", "python3.10"];
const PROBE = `import sys
assert (3, 10) <= sys.version_info[:2] <= (3, 13)
print("%d.%d" % sys.version_info[:2], sys.executable)`;

/** @type {{version: string, path: string} | undefined} */
let found;

/** The machine's Python, in a version that Odoo 19 supports. */
export function systemPython() {
    if (found) {
        return found;
    }
    const chosen = process.env.OWLBOARD_PYTHON;
    for (const candidate of chosen ? [chosen] : CANDIDATES) {
        const { status, stdout } = spawnSync(candidate, ["-I", "-c", PROBE], { encoding: "utf8" });
        if (status === 0) {
            const [version = "", ...path] = stdout.trim().split(" ");
            found = { version, path: path.join(" ") };
            return found;
        }
    }
    throw new ToolError(
        "Odoo 19 needs Python 3.10 to 3.13. Name one in OWLBOARD_PYTHON, or install it:\n" +
            "  sudo apt-get install python3 python3-venv    (macOS: brew install python@3.12)",
    );
}
