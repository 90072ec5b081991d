import { useLocale } from "next-intl";
import { useEffect, useState, useSyncExternalStore } from "react";
import { sendJson } from "@/components/browser/send-json";
import { loadStored, store } from "@/components/browser/stored-json";
import type { AttemptView } from "@/lib/exams/attempt-view";
import { AnswerQueue, type Answers, type QueueState } from "./answer-queue";

export function useAnswerQueue({ id, items }: AttemptView): [AnswerQueue, QueueState] {
  const locale = useLocale();
  const key = `unsent-answers:${id}`;
  const [queue] = useState(
    () =>
      new AnswerQueue(
        Object.fromEntries(items.map(({ position, answer, revision }) => [position, { answer, revision }])),
        {
          send: (position, answer) => sendJson("PUT", `/attempts/${id}/items/${position}`, locale, answer),
          keep: (unsent) => store("localStorage", key, unsent),
        },
      ),
  );

  useEffect(() => {
    queue.restore(loadStored<Answers>("localStorage", key));
    const flush = (): void => void queue.flush();
    window.addEventListener("online", flush);
    document.addEventListener("visibilitychange", flush);
    return () => {
      window.removeEventListener("online", flush);
      document.removeEventListener("visibilitychange", flush);
      flush();
    };
  }, [queue, key]);

  return [queue, useSyncExternalStore(queue.subscribe, queue.snapshot, queue.snapshot)];
}
