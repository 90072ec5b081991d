import { normRange, normValue } from "@/lib/rules/quantities/lookup";
import { isLong, isTimed } from "@/lib/rules/test-procedure/freight";
import type { Fault, Work } from "@/lib/rules/test-procedure/record";
import { actionOf, readAction, type Move } from "./actions";
import { CYLINDER, EQUALISING, parts, TAIL_COCK, ticks, WORK } from "./rates";
import { Run } from "./run";
import { valueAt, type Channel } from "./trace";
import type { TrainerVariant } from "./train";

/** A test by the book, ended as soon as the fault has shown. */
export function modelRun(train: TrainerVariant): string[] {
  const run = new Run(train);
  const actions: string[] = [];
  const scope = train.procedure === "short" || train.procedure === "standing" ? "tail" : "train";

  function make(move: Move): void {
    const action = actionOf(run.tick, move);
    const read = readAction(action);
    if (run.finished || !read) return;
    actions.push(action);
    run.carryOut(read.deed);
  }
  const wait = (time: number): void => run.advanceTo(run.tick + time);
  function waitUntil(ready: () => boolean): void {
    const end = run.horizon;
    while (!run.finished && !ready() && run.tick < end) wait(1);
  }
  const read = (channel: Channel): number => valueAt(run.trace[channel], run.tick);
  const recharge = (): void => waitUntil(() => read("pipe") === parts(train.charging) && read("cylinder") === 0);
  function hold(position: Move, time: number, then: Move): void {
    make(position);
    wait(time);
    make(then);
  }
  const reduce = (id: string): void => hold("V", Math.ceil(parts(normRange(id)[0]) / EQUALISING.service), "IV");
  function work(what: Work): void {
    make(what);
    waitUntil(() => !run.errand && read("metered") < 0);
  }
  function stopAt(fault: Fault, here = true): void {
    if (train.fault === fault && here) make(fault);
  }
  const middleOf = (id: string): number => (normRange(id)[0] + normRange(id)[1]) / 2;
  const twoMinutes = ticks(normValue("test.wait") * 60);

  function passengerPipeAndEpt(): void {
    hold("tailCock on", TAIL_COCK.acceleratorsAfter + 1, "tailCock off");
    stopAt("closedCock");
    recharge();
    hold("feed off", ticks(normValue("tightness.time")), "feed on");
    stopAt("leak");
    recharge();
    make("ept on");
    hold("VE", Math.floor(parts(middleOf("test.ept-cylinder")) / CYLINDER.fill), "IV");
    stopAt("lowVoltage");
    work(scope);
    hold("ept off", ticks(middleOf("test.ept-release-wait")), "ept on");
    work(scope);
    stopAt("stuck", train.rectifier);
    make("II");
    make("ept off");
    wait(1);
  }

  function passenger(): void {
    make("ept off");
    if (train.procedure === "standing") wait(1);
    else passengerPipeAndEpt();
    reduce("test.passenger-reduction");
    wait(twoMinutes);
    work(scope);
    stopAt("closedCock");
    make("II");
  }

  function freight(): void {
    const releaseTo = (above: number): void => {
      make("I");
      waitUntil(() => read("equalising") >= parts(train.charging + above));
      make("II");
    };
    hold("tailCock on", ticks(middleOf("local-test.cock-open")), "tailCock off");
    stopAt("closedCock");
    recharge();
    reduce("local-test.integrity-reduction");
    wait(WORK.call);
    if (isTimed(train)) releaseTo(0);
    else make("II");
    recharge();
    work("meter");
    work("gauge");
    reduce("test.freight-reduction");
    wait(twoMinutes);
    work("meter");
    stopAt("leak");
    work("train");
    if (isLong(train)) releaseTo(normRange("local-test.overcharge")[0]);
    else make("II");
  }

  if (train.procedure === "freight") freight();
  else passenger();
  work(scope);
  make(train.fault ?? "sound");
  return actions;
}
