// Generated from src/widgets/summary/summary_client.ts by build.mjs. Do not edit.
import { PageBatch } from "@web_owlboard/widgets/record_hook";
const MOST_RECORDS = 2e3;
const batch = new PageBatch(async (questions) => {
  const groups = /* @__PURE__ */ new Map();
  questions.forEach((question, index) => {
    const { model, options, unsaved } = question;
    const key = JSON.stringify([
      model,
      options,
      unsaved ? index : null,
      Math.floor(index / MOST_RECORDS)
    ]);
    groups.set(key, [...groups.get(key) ?? [], question]);
  });
  const asked = [...groups.values()];
  const requests = asked.map((group) => {
    const { model, options, unsaved } = group[0];
    return { model, options, ...unsaved, ids: group.map(({ id }) => id) };
  });
  const orm = questions[0]?.orm.silent;
  const answers = await orm.call("owlboard.summary", "summarize", [requests]);
  return new Map(
    asked.flatMap((group, index) => group.map((question) => [question, answers[index]]))
  );
});
export async function fetchSummary(question) {
  const answer = (await batch.ask(question)).get(question);
  return answer && "summaries" in answer ? answer.summaries[question.id] ?? {} : answer ?? {};
}
