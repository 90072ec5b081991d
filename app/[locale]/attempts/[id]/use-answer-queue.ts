import { useRouter } from "next/navigation";
import { useLocale } from "next-intl";
import { useEffect, useState, useSyncExternalStore } from "react";
import { sendJson } from "@/components/browser/send-json";
import { loadStored, store } from "@/components/browser/stored-json";
import type { AttemptView } from "@/lib/exams/attempt-view";
import { AnswerQueue, type Answers, type QueueState } from "./answer-queue";

const answersIn = (items: AttemptView["items"]): Answers =>
  Object.fromEntries(items.map(({ position, answer, revision }) => [position, { answer, revision }]));

export function useAnswerQueue({ id, items }: AttemptView): [AnswerQueue, QueueState] {
  const locale = useLocale();
  const router = useRouter();
  const key = `unsent-answers:${id}`;
  const [queue] = useState(
    () =>
      new AnswerQueue(answersIn(items), {
        send: (position, answer) => sendJson("PUT", `/attempts/${id}/items/${position}`, locale, answer),
        keep: (unsent) => store("localStorage", key, unsent),
      }),
  );

  useEffect(() => {
    queue.restore(loadStored<Answers>("localStorage", key));
    // The browser's Back button brings the page as it was first sent, without the answers given since.
    void sendJson<AttemptView>("GET", `/attempts/${id}`, locale).then(({ data }) => {
      if (data?.result) router.refresh();
      else if (data) queue.catchUp(answersIn(data.items));
    });
    const flush = (): void => void queue.flush();
    window.addEventListener("online", flush);
    document.addEventListener("visibilitychange", flush);
    return () => {
      window.removeEventListener("online", flush);
      document.removeEventListener("visibilitychange", flush);
      flush();
    };
  }, [queue, key, id, locale, router]);

  return [queue, useSyncExternalStore(queue.subscribe, queue.snapshot, queue.snapshot)];
}
