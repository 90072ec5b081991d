import { quantity, type Quantities } from "./quantity";

/** A passenger car's brake equipment, its rigging and the short test. */
export const equipment: Quantities = {
  "equipment.ept-time": quantity(15, "s", "classes/1-brake-types", "release-times"),
  "equipment.pneumatic-time": quantity([25, 40], "s", "classes/1-brake-types", "release-times"),
  "equipment.mode-axles": quantity(80, "count", "classes/1-scheme"),

  "rigging.screw.departure": quantity(250, "mm", "classes/4-act:32"),
  "rigging.screw.en-route": quantity(150, "mm", "classes/4-act:32"),
  "rigging.screw.local": quantity(150, "mm", "order/app-1:18"),
  "rigging.screw.local-rtrp-300": quantity(50, "mm", "order/app-1:18"),
  "rigging.tare.light": quantity([42, 47], "t", "classes/4-act:31"),
  "rigging.tare.medium": quantity([48, 52], "t", "classes/4-act:31"),
  "rigging.tare.heavy": quantity([53, 65], "t", "classes/4-act:31"),
  "rigging.lever.composite": quantity([25, 45], "mm", "classes/4-act:30"),
  "rigging.lever.cast-iron": quantity([50, 70], "mm", "classes/4-act:30"),
  "rigging.rod.light.composite": quantity([140, 200], "mm", "classes/4-act:30"),
  "rigging.rod.light.cast-iron": quantity([130, 150], "mm", "classes/4-act:30"),
  "rigging.rod.medium.composite": quantity([120, 160], "mm", "classes/4-act:30"),
  "rigging.rod.medium.cast-iron": quantity([90, 135], "mm", "classes/4-act:30"),
  "rigging.rod.heavy.composite": quantity([100, 130], "mm", "classes/4-act:30"),
  "rigging.rod.heavy.cast-iron": quantity([90, 110], "mm", "classes/4-act:30"),

  "short-test.accelerators": quantity(2, "count", "classes/6-procedure"),
  "short-test.cars": quantity(2, "count", "classes/6-procedure"),
};
