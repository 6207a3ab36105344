// Generated from src/widgets/record_hook.ts by build.mjs. Do not edit.
import { markRaw, toRaw, useEffect, useState } from "@odoo/owl";
import { failureMessage } from "@web_owlboard/core/failures";
export function useFetched(getRecord, fetch, signature = () => null) {
  const state = useState({ answer: null, failure: "" });
  let shownId;
  useEffect(
    () => {
      const { resId, model } = getRecord();
      const pending = model.useSampleModel ? null : fetch();
      let isCurrent = true;
      if (!pending || resId !== shownId) {
        Object.assign(state, { answer: null, failure: "" });
      }
      shownId = resId;
      void pending?.then(
        (answer) => ({ answer: markRaw(answer), failure: "" }),
        (error) => ({ answer: null, failure: failureMessage(error) })
      ).then((outcome) => isCurrent && Object.assign(state, outcome));
      return () => void (isCurrent = false);
    },
    () => [toRaw(getRecord().data), getRecord().resId, signature()]
  );
  return state;
}
export class PageBatch {
  send;
  open;
  constructor(send) {
    this.send = send;
  }
  ask(question) {
    const questions = this.open?.questions ?? [];
    this.open ??= {
      questions,
      answer: Promise.resolve().then(() => {
        this.open = void 0;
        return this.send(questions);
      })
    };
    questions.push(question);
    return this.open.answer;
  }
}
