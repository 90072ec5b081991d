import type { Step } from "../explained";

/** What has happened to the train since its brakes were last tested. */
export type Occasion =
  | { event: "formed" | "lightEngine" | "assistedArrival" }
  | { event: "afterPlant" | "reversal" | "crewChange" | "cock" | "hoses" | "pipeDrop" | "assisting" }
  /** A timetabled stop for maintenance at a listed station before a long descent. */
  | { event: "descent"; gradient: number }
  /** Attached ahead of the tail cars. */
  | { event: "attached"; attached: number }
  /** Nothing but a stop: its minutes, and the main reservoirs' lowest pressure. */
  | { event: "stop"; standing: number; reservoir: number }
  /** The tightness, in seconds, on the certificate and in a technological test that has been begun. */
  | { event: "technological"; recorded: number; measured: number };

export interface Situation {
  train: "freight" | "passenger" | "mail";
  /** With any that were attached. */
  cars: number;
  occasion: Occasion;
  /** `shunter` is a shunter or chief guard where there are no inspectors. */
  staff: "inspectors" | "shunter" | "nobody";
  /** The driver cannot reach the train chief. */
  noRadio?: true;
}

/** From the least to the most thorough. `held` is a full test with the brakes held applied. */
export const BRAKE_TESTS = ["none", "technological", "short", "full", "held"] as const;
export type BrakeTest = (typeof BRAKE_TESTS)[number];
export type MadeTest = Exclude<BrakeTest, "none">;

/** One part of the answer, with the step that gives its reason. */
export interface Finding<Value> {
  value: Value;
  why: Step;
}
