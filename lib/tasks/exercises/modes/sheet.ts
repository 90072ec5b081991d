import { phrasesOf, type Said } from "@/lib/language/phrase";
import { amountOf, loadPerAxle, PRESSURES, wagonsIn, type WagonGroup } from "@/lib/rules/modes";
import type { Exhibit, Field, FieldOption, Worksheet } from "../worksheet";
import { MODES } from "./draw-wagons";
import { groupField, groupsOf, type ModesVariant, type Setting } from "./variant";

type Fact = [label: Said, value: Said];

const say = phrasesOf("exercises.modes");
const named = (values: readonly string[]): FieldOption[] =>
  values.map((value) => ({ value, label: say(`options.${value}`) }));

const OPTIONS: Record<Setting, FieldOption[]> = {
  profile: named(["plain", "mountain"]),
  length: named(["short", "long"]),
  graduated: named(["passenger", "fast"]),
  locomotiveLoad: named(MODES),
  locomotiveProfile: named(["plain", "mountain"]),
  pressure: PRESSURES.map((value) => ({ value, label: amountOf(value) })),
};

function statement({ scene, train }: ModesVariant): Said {
  if (train.type === "freight") return say(`statements.${scene}`, { wagons: wagonsIn(train.groups) });
  if (train.type === "light") return say("statements.light");
  if (train.type === "mixed") return say("statements.mixed", { cars: train.cars, wagons: wagonsIn(train.groups) });
  return say(train.graduated ? "statements.graduated" : "statements.passenger", { cars: train.cars });
}

function tripFacts({ scene, train, locomotive }: ModesVariant): Fact[] {
  const facts: Fact[] = [];
  if ("speed" in train && scene !== "consist") facts.push([say("speed"), { value: train.speed, unit: "kmh" }]);
  facts.push([say("gradient"), "gradient" in train ? { value: train.gradient, unit: "permille" } : say("noDescents")]);
  if (locomotive) facts.push([say("distributor"), say(`distributors.${locomotive.distributor}`)]);
  if (locomotive?.ventsChamber !== undefined)
    facts.push([say("release"), say(locomotive.ventsChamber ? "ventsChamber" : "keepsChamber")]);
  return facts;
}

function groupFacts(wagons: WagonGroup, group: number, tare: number | undefined): Exhibit {
  const { kind, count, axles, blocks, cargo } = wagons;
  const tonnes = (value: number): Said => (value > 0 ? { value, unit: "t" } : say("noCargo"));
  const facts: Fact[] = [[say("blocks"), say(`blockTypes.${blocks}`)]];
  if (kind === "refrigerated" && blocks === "composite") facts.push([say("rigging"), say("eitherBlock")]);
  if (tare === undefined) facts.push([say("load"), tonnes(loadPerAxle(wagons).valueOf())]);
  else facts.push([say("tare"), tonnes(tare)], [say("cargo"), tonnes(cargo)]);
  return { type: "facts", title: say("group", { group, count, axles, kind }), facts };
}

export function modesSheet(variant: ModesVariant): Worksheet {
  const { train, tares, locomotive, asks, overlay } = variant;
  const groups = groupsOf(train);
  const numberOf = (at: number): number => (groups.length > 1 ? at + 1 : 0);
  const choice = (name: string, label: Said, options: FieldOption[]): Field => ({
    type: "choice",
    name,
    label,
    options,
  });
  const distributor = locomotive?.distributor ?? "freight";
  return {
    statement: statement(variant),
    exhibits: [
      { type: "facts", facts: tripFacts(variant) },
      ...groups.map((group, at) => groupFacts(group, numberOf(at), tares?.[at])),
    ],
    note: say(overlay ? "local" : "base"),
    fields: [
      ...groups.map((_, at) => choice(groupField(at), say("fields.wagons", { group: numberOf(at) }), named(MODES))),
      ...asks.map((setting) => choice(setting, say(`fields.${setting}`, { distributor }), OPTIONS[setting])),
    ],
  };
}
