import { beforeEach, expect, test, vi } from "vitest";
import { AnswerQueue, type QueuePorts } from "./answer-queue";

beforeEach(() => {
  vi.useFakeTimers();
  return () => vi.useRealTimers();
});

const saved = (value: string, revision: number) => ({ answer: { value }, revision });

function open(now = () => 0) {
  const send = vi.fn<QueuePorts["send"]>(async (_, sent) => ({ data: { ...sent, saved: true } }));
  const keep = vi.fn();
  const kept = vi.fn<QueuePorts["kept"]>(() => ({}));
  return {
    send,
    keep,
    kept,
    queue: new AnswerQueue({ 1: saved("", 0), 2: saved("old", 4) }, { send, keep, kept, now }),
  };
}

test("typing is kept on the device at once, and sent after a pause", async () => {
  const { queue, send, keep } = open();
  queue.change(1, { value: "4" });
  queue.change(1, { value: "44" });
  expect(keep).toHaveBeenLastCalledWith(1, saved("44", 2));
  await vi.runAllTimersAsync();
  expect(send.mock.calls).toEqual([[1, saved("44", 2)]]);
  expect(keep).toHaveBeenLastCalledWith(1, undefined);
  expect(keep.mock.calls.map(([position]) => position)).not.toContain(2);
});

test("a change made while a save is on its way is sent too", async () => {
  const { queue, send } = open();
  queue.change(1, { value: "4" });
  const flushing = queue.flush();
  queue.change(1, { value: "44" });
  expect(await flushing).toBe(true);
  expect(send).toHaveBeenLastCalledWith(1, saved("44", 2));
  expect(queue.snapshot().answers[1]).toEqual(saved("44", 2));
});

test("a failed save is never called saved, and is tried until it lands", async () => {
  const { queue, send } = open();
  send.mockResolvedValueOnce({}).mockResolvedValueOnce({ refusal: { code: "signed-out", message: "" } });
  queue.change(1, { value: "44" });
  expect(await queue.flush()).toBe(false);
  expect(queue.snapshot()).toMatchObject({ trouble: "unreachable", unsent: { 1: saved("44", 1) } });
  await vi.runAllTimersAsync();
  expect(send).toHaveBeenCalledTimes(3);
  expect([queue.snapshot().trouble, queue.snapshot().unsent]).toEqual([undefined, {}]);
});

test("a newer answer from another window is shown, with a warning", async () => {
  const { queue, send } = open();
  send.mockResolvedValueOnce({ data: { ...saved("other", 9), saved: false } });
  queue.change(2, { value: "mine" });
  await queue.flush();
  expect(queue.snapshot()).toMatchObject({ overtaken: 2, answers: { 2: saved("other", 9) } });
});

test("of what was kept before a reload, only the newer is restored", () => {
  const { queue } = open();
  queue.restore(1, saved("kept", 1));
  queue.restore(2, saved("stale", 3));
  queue.restore(2, {});
  queue.restore(7, saved("unknown", 1));
  expect(queue.snapshot().answers).toEqual({ 1: saved("kept", 1), 2: saved("old", 4) });
});

test("catching up with the server leaves an unsent answer alone", () => {
  const { queue } = open();
  queue.change(1, { value: "typed" });
  queue.catchUp({ 1: saved("server", 5), 2: saved("server", 5) });
  expect(queue.snapshot().answers).toEqual({ 1: saved("typed", 1), 2: saved("server", 5) });
});

test("only the fields changed here are sent, and the server's whole answer is taken back", async () => {
  const { queue, send } = open();
  const whole = { answer: { value: "from another window", extra: "7" }, revision: 5 };
  send.mockResolvedValueOnce({ data: { ...whole, saved: true } });
  queue.change(2, { value: "old", extra: "7" });
  await queue.flush();
  expect(send.mock.calls).toEqual([[2, { answer: { extra: "7" }, revision: 5 }]]);
  expect(queue.snapshot().answers[2]).toEqual(whole);
});

test("an edit made later on one device outranks many made earlier on another", async () => {
  const [earlier, later] = [open(() => 60_000), open(() => 90_000)];
  for (const value of ["1", "12", "123"]) earlier.queue.change(1, { value });
  later.queue.change(1, { value: "7" });
  await vi.runAllTimersAsync();
  expect([earlier, later].map(({ send }) => send.mock.calls[0][1].revision)).toEqual([60_002, 90_000]);
});

test("what a closed window left on the device is sent before this one hands in", async () => {
  const { queue, send, kept } = open();
  kept.mockImplementation((position) => (position === 1 ? saved("typed offline", 7) : {}));
  expect(await queue.flush()).toBe(true);
  expect(send.mock.calls).toEqual([[1, saved("typed offline", 7)]]);
});
