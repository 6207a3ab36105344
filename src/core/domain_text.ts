import type { Query } from "./types";

export function domainText(domain: Query["domain"]): string {
    return typeof domain === "string" ? domain.trim() || "[]" : JSON.stringify(domain || []);
}

/** All of them. Joined as text, so that the engine still resolves `uid` and relative dates. */
export function joinDomains(...domains: Query["domain"][]): string {
    // The line break ends a comment that the text may close with.
    return domains
        .map((domain) =>
            typeof domain === "string" ? `(${domainText(domain)}\n)` : domainText(domain),
        )
        .join(" + ");
}
