// Generated from src/core/domain_text.ts by build.mjs. Do not edit.
export function domainText(domain) {
  return typeof domain === "string" ? domain.trim() || "[]" : JSON.stringify(domain || []);
}
export function joinDomains(...domains) {
  return domains.map(
    (domain) => typeof domain === "string" ? "(".concat(domainText(domain), "\n)") : domainText(domain)
  ).join(" + ");
}
