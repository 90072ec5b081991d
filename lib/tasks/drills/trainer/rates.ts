/**
 * The teaching model's own figures. None is a norm or a measurement: they are chosen so that a test takes minutes and
 * one tick in a braking position moves a needle by a step that can be read. docs/trainer.md lists them.
 */

/** The model moves in ticks of half a second. */
export const TICKS_A_SECOND = 2;
export const ticks = (seconds: number): number => seconds * TICKS_A_SECOND;

/** Pressures are whole numbers of these parts of 1 кгс/см², so that 0.01 a minute is one a tick and nothing drifts. */
export const PARTS = 12_000;
export const parts = (kgf: number): number => Math.round(kgf * PARTS);
/** To a hundredth, as the readouts show it. */
export const inKgf = (pressure: number): number => Math.round((pressure * 100) / PARTS) / 100;

const perSecond = (kgf: number): number => parts(kgf / TICKS_A_SECOND);

export const EQUALISING = {
  rise: perSecond(0.2),
  service: perSecond(0.2),
  /** VЭ with the ЭПТ off. */
  slow: perSecond(0.04),
  emergency: perSecond(1.5),
  overchargeFall: perSecond(0.01),
  mostOvercharge: parts(1),
};

export const PIPE = {
  passenger: { fall: perSecond(0.2), rise: perSecond(0.05) },
  freight: { fall: perSecond(0.05), rise: perSecond(0.01) },
  /** Position I charges this many times faster. */
  inRelease: 2,
};

export const TAIL_COCK = {
  acceleratorsAfter: ticks(3),
  acceleratorDrop: parts(2),
  freightFallAfter: ticks(2),
  freightFall: perSecond(0.1),
  freightDrop: parts(0.3),
  lampAfter: ticks(5),
};

export const DISTRIBUTOR = {
  /** A fall no faster than this applies nothing. */
  ignores: perSecond(0.01),
  applies: parts(0.25),
  releases: parts(0.1),
  /** Cylinder pressure for each unit of reduction. */
  gain: 2.5,
};

export const CYLINDER = { fill: perSecond(0.4), vent: perSecond(0.2), most: parts(3.8) };

export const MAIN = {
  low: parts(7.5),
  high: parts(9),
  pump: perSecond(0.1),
  /** Drawn on top of the leaks while the pipe is charging or the tail cock is open. */
  charging: perSecond(0.01),
  /** The fall that the tightness meter times. */
  metered: parts(0.5),
};

export const WORK = {
  tail: ticks(30),
  passengerTrain: ticks(90),
  freightTrain: ticks(180),
  gauge: ticks(15),
  /** From lap to the tail inspector's call for the first freight release. */
  call: ticks(20),
};

/** The clock stops this long after the last action, and for good at the end of a run. */
export const HORIZON = ticks(10 * 60);
export const LONGEST_RUN = ticks(3 * 60 * 60);
