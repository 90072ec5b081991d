import { step, type Step } from "../explained";
import { normValue } from "../quantities/lookup";
import type { Source } from "../sources";
import type { Finding, MadeTest, Situation } from "./situation";

export const TESTERS = ["inspector", "shunter", "trainCrew", "locomotiveCrew"] as const;
export type Tester = (typeof TESTERS)[number];

function by(value: Tester[], reason: string, source: Source, values: Step["values"] = {}): Finding<Tester[]> {
  return { value, why: step(`brakeTest.who.${reason}`, values, source) };
}

function inspectorsClause(test: MadeTest, { train, occasion }: Situation): Source {
  if (train !== "freight") return test === "short" ? "order/app-2-V:7" : "order/app-2-IV:6";
  if (test !== "short") return "order/app-2-I:6";
  return occasion.event === "afterPlant" ? "order/app-2-II:1" : "order/app-2-III:1";
}

function shortTesters({ train, staff, noRadio }: Situation): Finding<Tester[]> {
  const shunter: Tester[] = staff === "shunter" ? ["shunter"] : [];
  if (train === "freight") return by([...shunter, "locomotiveCrew"], "assistant", "order/app-2-III:1");
  if (train === "mail") return by([...shunter, "locomotiveCrew"], "mail", "order/app-2-V:7");
  if (noRadio) return by([...shunter, "locomotiveCrew"], "noRadio", "order/app-2-V:7");
  return by([...shunter, "trainCrew"], "trainCrew", "order/app-2-VI");
}

/** Everyone on the spot whom the Order allows to make the test. */
export function testersOf(test: MadeTest, situation: Situation): Finding<Tester[]> {
  const { staff, cars, occasion } = situation;
  if (test === "technological") return by(["locomotiveCrew"], "technological", "order/app-1:7");
  if (staff === "inspectors") return by(["inspector"], "inspector", inspectorsClause(test, situation));
  if (test === "short") return shortTesters(situation);

  const most = normValue("coupling.without-certificate");
  const light = occasion.event === "lightEngine";
  if (light && cars <= most) return by(["locomotiveCrew"], "fewWagons", "order/app-1:9", { cars, most });
  const values = { light: String(light), most };
  return staff === "shunter"
    ? by(["shunter"], "shunter", "order/app-1:8", values)
    : by(["inspector"], "sentInspector", "order/app-1:8", values);
}
