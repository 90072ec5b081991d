export interface NotedWagon {
  /** Counted from the head. */
  position: number;
  build: "ordinary" | "transporter" | "longBase" | "machine";
  /** Tonnes an axle; 0 when empty. */
  load: number;
}

/** A train entering a long descent, and the section that its driver means to run on the electric brake. */
export interface BrakingSection {
  train: "loaded" | "empty" | "passenger";
  wagons: number;
  brake: "regenerative" | "rheostatic";
  /** ‰. The draft says nothing of entering a steep descent that is not a long one. */
  gradient: number;
  /** The percentage of the train that is on the descent already. */
  onDescent: number;
  speed: number;
  /** The speed that the automatic characteristic gives for the chosen motor grouping. */
  settledSpeed: number;
  /** Wagons that differ from the rest of the consist. */
  noted: NotedWagon[];
  /** A fault of the electric brake in the ТУ-152. */
  fault?: "open" | "cured";
  /** The route through a station; `shallow` is diverging over points with shallow-angle crossings. */
  route?: "straight" | "diverging" | "shallow";
  /** The sharpest curve, in metres. */
  radius?: number;
  /** Metres from the end of the section to a signal at danger. */
  toSignal?: number;
  /** Kilovolts in an AC overhead line. */
  acVoltage?: number;
}
