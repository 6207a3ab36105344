// Debian's unstable suite has Odoo 19. It is read with a private apt state and unpacked, never
// installed: this needs no privilege and leaves the system's packages and sources alone.
import { existsSync, mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { capture, findProgram, run } from "../lib/processes.mjs";
import { remove } from "../lib/steps.mjs";

export const DEBIAN_ODOO_HOME = "usr/lib/python3/dist-packages";

const KEYRING = "/usr/share/keyrings/debian-archive-keyring.gpg";
const ODOO_PACKAGE = "odoo-19";
// The package has relative links to the files of these. Debian renames them now and then.
const LINKED_PACKAGES = [
    "fonts-font-awesome",
    "fonts-font-awesome-legacy",
    "fonts-roboto-unhinted",
    "libjs-jquery",
    "libjs-jquery-form",
    "libjs-underscore",
];
// Debian strips this file, and the error about it fails every browser test.
const STRIPPED_SCRIPT = "odoo/addons/mail/static/lib/selfie_segmentation/selfie_segmentation.js";

/** @param {string[]} privateState */
async function findMirror(privateState) {
    const query = ["indextargets", "--format", "$(REPO_URI)", "Origin: Debian", "Label: Debian"];
    let mirrors = await run("apt-get", query);
    if (!mirrors) {
        // A machine that has never run `apt-get update` does not know its sources' origins.
        await capture("apt-get", [...privateState, "update"]);
        mirrors = await run("apt-get", [...privateState, ...query]);
    }
    return mirrors.split("\n")[0];
}

/**
 * @param {string} folder
 * @returns {Promise<boolean>} false if this machine has no Debian mirror that offers Odoo 19
 */
export async function unpackDebianOdoo(folder) {
    if (!findProgram("apt-get") || !existsSync(KEYRING)) {
        return false;
    }
    const apt = join(folder, "apt");
    for (const name of ["lists/partial", "cache/archives/partial", "no-sources"]) {
        mkdirSync(join(apt, name), { recursive: true });
    }
    try {
        const state = ["-o", `Dir::State::lists=${apt}/lists`, "-o", `Dir::Cache=${apt}/cache`];
        const mirror = await findMirror(state);
        if (!mirror) {
            return false;
        }
        writeFileSync(`${apt}/sources.list`, `deb [signed-by=${KEYRING}] ${mirror} sid main\n`);
        const sid = [
            ...state,
            ...["-o", `Dir::Etc::sourcelist=${apt}/sources.list`],
            ...["-o", `Dir::Etc::sourceparts=${apt}/no-sources`],
            ...["-o", "Acquire::Languages=none", "-o", "Acquire::Retries=3"],
        ];
        await run("apt-get", [...sid, "update", "--error-on=any"]);
        const wanted = [ODOO_PACKAGE, ...LINKED_PACKAGES];
        const { stdout } = await capture("apt-cache", [...sid, "show", ...wanted]);
        const offered = wanted.filter((name) => stdout.includes(`Package: ${name}\n`));
        if (!offered.includes(ODOO_PACKAGE)) {
            return false;
        }
        await run("apt-get", [...sid, "download", ...offered], { cwd: apt });
        for (const archive of readdirSync(apt).filter((name) => name.endsWith(".deb"))) {
            await run("dpkg-deb", ["--extract", join(apt, archive), folder]);
        }
    } finally {
        remove(apt);
    }
    const home = join(folder, DEBIAN_ODOO_HOME);
    // A second copy of the addons, without their static files.
    remove(join(home, "addons"));
    const script = join(home, STRIPPED_SCRIPT);
    if (!existsSync(script)) {
        mkdirSync(dirname(script), { recursive: true });
        writeFileSync(script, "// Not shipped by Debian.\n");
    }
    return true;
}
