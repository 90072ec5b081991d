import { brakeTestDue } from "@/lib/rules/brake-test";
import type { BrakeTest, Occasion, Situation } from "@/lib/rules/brake-test/situation";
import { normValue } from "@/lib/rules/quantities/lookup";
import { drawUntil, type Random } from "../../random";
import type { Terms } from "../exercise";
import type { Level } from "../ids";

type Event = Occasion["event"];
type Site = "forming" | "crewPoint" | "maintenance" | "wayside" | "line";

export interface BrakeTestVariant extends Situation {
  site: Site;
  /** Minutes that a passenger train stood while something else called for a test. */
  standing?: number;
  asksPipe: boolean;
}

/** Where each event is set, and to which trains it happens. */
const SETTINGS: Record<Event, { sites: Site[]; trains: Situation["train"][] }> = {
  formed: { sites: ["forming"], trains: ["freight", "passenger"] },
  afterPlant: { sites: ["forming"], trains: ["freight", "passenger"] },
  descent: { sites: ["maintenance"], trains: ["freight"] },
  assistedArrival: { sites: ["maintenance"], trains: ["passenger"] },
  lightEngine: { sites: ["wayside"], trains: ["freight"] },
  crewChange: { sites: ["crewPoint"], trains: ["freight", "passenger", "passenger", "mail"] },
  reversal: { sites: ["wayside"], trains: ["freight", "passenger", "mail"] },
  attached: { sites: ["wayside"], trains: ["freight", "passenger"] },
  cock: { sites: ["wayside", "line"], trains: ["freight", "passenger", "passenger", "mail"] },
  hoses: { sites: ["line"], trains: ["freight", "passenger", "mail"] },
  pipeDrop: { sites: ["line"], trains: ["passenger"] },
  assisting: { sites: ["line"], trains: ["passenger"] },
  stop: { sites: ["wayside", "line"], trains: ["passenger"] },
  technological: { sites: ["wayside", "line"], trains: ["freight"] },
};

/** The events that lead to each test at each level. One that is listed twice is drawn twice as often. */
const EVENTS: Record<Level, Partial<Record<BrakeTest, Event[]>>> = {
  1: {
    none: ["stop"],
    technological: ["technological"],
    short: ["afterPlant", "crewChange", "reversal", "cock", "hoses", "stop", "technological"],
    full: ["formed"],
  },
  2: {
    none: ["stop"],
    technological: ["technological"],
    short: [
      "afterPlant",
      "crewChange",
      "attached",
      "attached",
      "hoses",
      "assisting",
      "pipeDrop",
      "stop",
      "technological",
    ],
    full: ["formed", "descent", "lightEngine", "lightEngine", "assistedArrival"],
    held: ["descent"],
  },
  3: {
    none: ["stop"],
    technological: ["technological"],
    short: ["stop", "stop", "technological", "technological", "attached", "cock", "crewChange", "pipeDrop"],
    full: ["descent", "lightEngine", "lightEngine"],
    held: ["descent"],
  },
};

/** The short test has the most occasions, so it is drawn most often. */
const OUTCOMES: BrakeTest[] = ["none", "technological", "short", "short", "short", "full", "full", "held"];

const LONGEST_STOP = normValue("test.after-standing");
const FEW_WAGONS = normValue("coupling.without-certificate");

function drawStop(random: Random, level: Level): Occasion {
  const tenths = Math.round(10 * normValue("test.main-reservoir-low"));
  const minutes = level === 3 ? [-2, -1, 0, 0, 0, 1] : [-random.int(4, 15), -random.int(4, 15), random.int(4, 35)];
  const charged = random.int(20, 30);
  const pressures = { 1: [charged], 2: [charged, random.int(3, 15), -random.int(3, 9)], 3: [-2, -1, 0, 0, 1, 2] };
  const standing = LONGEST_STOP + random.pick(minutes);
  return { event: "stop", standing, reservoir: (tenths + random.pick(pressures[level])) / 10 };
}

function drawTightness(random: Random, level: Level): Occasion {
  const limit = normValue("local-test.tightness-change");
  const change = limit + random.pick(level === 3 ? [-2, -1, 0, 0, 1, 2, 4, 5] : [-15, -10, -5, 10, 15, 20]);
  const direction = level === 1 ? -1 : random.pick([-1, 1]);
  return drawUntil(() => {
    const recorded = 10 * random.int(8, 30);
    const measured = (recorded * (100 + direction * change)) / 100;
    return Number.isInteger(measured) ? { event: "technological", recorded, measured } : undefined;
  });
}

function drawOccasion(random: Random, event: Event, level: Level): Occasion {
  if (event === "stop") return drawStop(random, level);
  if (event === "technological") return drawTightness(random, level);
  if (event === "attached") return { event, attached: random.int(1, 4) };
  if (event !== "descent") return { event };
  const steeper = random.pick(level === 3 ? [-2, -1, 0, 0, 1] : [-7, -6, -5, -4, 2, 3, 4]);
  return { event, gradient: normValue("gradient.mountain") + steeper };
}

function drawCars(random: Random, train: Situation["train"], event: Event, level: Level): number {
  if (event === "lightEngine")
    return FEW_WAGONS + random.pick(level === 3 ? [-1, 0, 0, 1, 1, 2] : [-3, -2, 3, 5, 7, 9]);
  return train === "freight" ? random.int(28, 71) : random.int(8, 22);
}

function drawStaff(random: Random, site: Site, train: Situation["train"], event: Event): Situation["staff"] {
  if (site === "forming" || site === "maintenance") return "inspectors";
  if (event === "lightEngine") return random.pick(["shunter", "shunter", "nobody"]);
  // One clause gives a mail train's test to the locomotive crew without saying "where there are no inspectors".
  if (site === "line" || train === "mail") return "nobody";
  return random.pick(["inspectors", "nobody"]);
}

/**
 * The Order's list of continuity checks lacks the crew change that the classes add, and names it only where there are no
 * inspectors. Another of its clauses can be read to put that check in every short test of a mail train.
 */
function isContinuityArguable({ train, staff, occasion: { event } }: Situation): boolean {
  return train === "mail"
    ? event === "cock"
    : train === "passenger" && event === "crewChange" && staff === "inspectors";
}

export function drawBrakeTest(random: Random, { level }: Terms): BrakeTestVariant {
  const outcome = random.pick(OUTCOMES.filter((test) => EVENTS[level][test]));
  const event = random.pick(EVENTS[level][outcome] ?? []);
  return drawUntil(() => {
    const [site, train] = [random.pick(SETTINGS[event].sites), random.pick(SETTINGS[event].trains)];
    if (level === 1 && train === "mail") return undefined;
    const variant: BrakeTestVariant = {
      train,
      site,
      cars: drawCars(random, train, event, level),
      occasion: drawOccasion(random, event, level),
      staff: drawStaff(random, site, train, event),
      asksPipe: level > 1,
    };
    if (isContinuityArguable(variant)) variant.asksPipe = false;
    if (train === "passenger" && level > 1 && random.int(0, 2) === 0) variant.noRadio = true;
    if (train === "passenger" && ["crewChange", "cock", "pipeDrop"].includes(event))
      variant.standing = random.int(10, LONGEST_STOP);
    const { test, work } = brakeTestDue(variant).result;
    return test === outcome && (work?.testers.length ?? 1) === 1 ? variant : undefined;
  });
}
