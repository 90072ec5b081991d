import { describe, expect, it } from "vitest";
import { baseNorms } from "../base";
import { calculations } from "../calculations";

// Table 2 of the worked ВУ-45 certificate. Rows «всех индексов» are tried with several indices.
const TABLE_2: [series: string, axles: number, handBrakeAxles: number, weight: number][] = [
  ["ВЛ22м", 6, 6, 132],
  ["ВЛ23 ВЛ60 ВЛ60к ВЛ60пк", 6, 6, 138],
  ["ВЛ8 ВЛ8м ВЛ10 ВЛ11 ВЛ11м ВЛ80к Э13", 8, 4, 184],
  ["ВЛ80р ВЛ80с ВЛ80т ВЛ82", 8, 4, 192],
  ["ВЛ82м ВЛ10у", 8, 4, 200],
  ["ВЛ85 ВЛ15", 12, 4, 288],
  ["ЧС3", 4, 4, 84],
  ["ЧС2", 6, 2, 120],
  ["ЧС2Т", 6, 2, 128],
  ["ЧС4 ЧС4Т", 6, 2, 126],
  ["ВЛ41", 4, 4, 92],
  ["ЧС6", 8, 2, 164],
  ["ЧС7", 8, 2, 172],
  ["ЧС8", 8, 2, 175],
  ["ЧС200", 8, 2, 156],
  ["ВЛ65", 6, 2, 138],
  ["ЭП1 ЭП1П", 6, 2, 135],
  ["ТЭ1 ТЭМ1 ТЭМ1М", 6, 2, 123],
  ["ТЭ2", 8, 4, 170],
  ["ТЭП70", 6, 2, 136],
  ["ТЭ3", 12, 4, 248],
  ["2ТЭ10Л", 12, 4, 258], // printed «2ТЭ110Л»
  ["2ТЭ10 2ТЭ10В 2ТЭ10М 2ТЭ10У", 12, 4, 276],
  ["3ТЭ10М 3ТЭ10У", 18, 6, 414],
  ["4ТЭ10С", 24, 8, 552],
  ["2ТЭ121", 12, 4, 300],
  ["3М62У", 18, 6, 378],
  ["ТЭП10", 6, 4, 129],
  ["ТЭП60 ТЭП10Л", 6, 2, 129],
  ["2ТЭП60", 12, 4, 258],
  ["ЧМЭ3 ЧМЭ3Э ЧМЭ3Т ТЭМ2А", 6, 2, 123],
  ["ТЭМ2 ТЭМ2У ТЭМ2УМ", 6, 2, 123],
  ["ТЭМ3 ТЭМ16 ТЭМ17 ТЭМ18", 6, 2, 123],
  ["ТГМ3А ТГМ4А ТЧМ4БЛ", 4, 2, 68],
  ["ТГМ4 ТГМ4Б", 4, 2, 80],
  ["ТГМ6 ТГМ6А ТГМ6В ТГМ6Д", 4, 2, 90],
  ["2М62", 12, 4, 240],
  ["М62", 6, 2, 120],
  ["2М62У", 12, 4, 252],
  ["ЧМЭ2", 4, 1, 74],
  ["ТЭМ7 ТЭМ7А", 8, 2, 180],
  ["ТГМ11 ТГМ11А", 4, 2, 88],
  ["ТГ21 ТГ22", 4, 2, 91.2],
  ["ТГМ23", 3, 3, 48],
];

// Its Table 3, with «ВЛ80п» read as ВЛ80р. Every other series has 10 тс.
const TABLE_3: [series: string, force: number][] = [
  ["ЧС3", 14],
  ["ЧС2 ЧС2т ЧС4 ЧС4т ЧС6 ЧС7 ЧС8 ЧС200", 12],
  ["ВЛ80 ВЛ80к ВЛ80т ВЛ80с ВЛ80р ВЛ82 ВЛ82м ВЛ85 ВЛ10 ВЛ10у ВЛ11 ВЛ15 ВЛ65 Э13", 14],
  ["ВЛ23 ВЛ60 ВЛ60к ВЛ60пк", 11],
  ["ЭП1 ЭП1П", 14],
  ["ТЭП60 ТЭ1 2ТЭ116 2ТЭП60 2ТЭ10В ТЭП70 ТЭП75 ТЭП80 3ТЭ10М 4ТЭ10С 2ТЭ121 2М62У 3М62У 2М62 2ТЭ10У", 12],
  ["ТЭП10 ТЭ7", 11.5],
  ["ТЭМ7 ТЭМ7А", 13],
  ["ТЭ2 ТГ102", 9],
  ["ЧМЭ3 ЧМЭ3Т ЧМЭ3Э ТЭМ2УМ ТЭМ2У ТЭМ16 ТЭМ17 ТЭМ18 ТЭМ2А", 11],
  ["ТГ21 ТГ22", 14],
  ["ТГМ3А", 8],
];

// Table 2 of Lecture 4: force in the loaded and the empty mode, braked axles, hand-brake axles.
const LECTURE: [string, number[], number, number][] = [
  ["ЧС2 ЧС2Т ЧС4 ЧС4Т", [16, 12], 6, 2],
  ["ЧС6 ЧС7 ЧС8 ЧС200", [16, 12], 8, 2],
  ["ВЛ80 ВЛ80К ВЛ80Т ВЛ80С ВЛ80Р ВЛ82 ВЛ82М", [14, 6], 8, 4],
  ["ВЛ10 ВЛ10У ВЛ11 ВЛ11М ВЛ65 ВЛ60* ВЛ23", [11, 5], 8, 4],
  ["ВЛ85 ВЛ15", [11, 5], 12, 4],
  ["ЭП1", [18, 14], 6, 2],
  ["ТЭП60 ТЭП70", [12], 6, 2],
  ["2ТЭ116 2ТЭ10* 2М62 2М62У 2ТЭ121", [12, 5], 12, 4],
  ["М62 М62У", [12, 5], 6, 2],
  ["ЧМЭ3 ЧМЭ3Т ЧМЭ3Э ТЭМ2 ТЭМ2У ТЭМ2УМ ТЭМ18", [14, 5], 6, 2],
  ["ТЭМ7 ТЭМ7А", [13, 5.5], 8, 2],
];

const list = (series: string) => series.toUpperCase().split(" ");

const DISPUTED = [
  ...list("ВЛ10 ВЛ10У ВЛ11 ВЛ11М ВЛ15 ВЛ65 ВЛ85 ЧМЭ3 ЧМЭ3Т ЧМЭ3Э ТЭМ2 ТЭМ2У ТЭМ2УМ ТЭМ18 М62 2ТЭ10 2ТЭ10М"), // force
  ...list("ВЛ23 ВЛ60 ВЛ60К ВЛ60ПК"), // axles
  ...list("ВЛ80Р 2ТЭ10Л"), // restored from a misprint
];

/** The one car is cut out, so the only force row is the locomotive's. */
const behind = (locomotive: string) =>
  calculations.certificate({
    category: "passenger-120",
    locomotive,
    cars: [{ kind: "compartment", count: 1, tare: 56, brakeOff: true }],
  });

describe("locomotive tables", () => {
  const rows = TABLE_2.flatMap(([names, axles, handBrakeAxles, weight]) =>
    list(names).map((series) => ({ series, axles, handBrakeAxles, weight })),
  );

  it.each(rows)("$series: $weight t on $axles axles", ({ series, axles, handBrakeAxles, weight }) => {
    const forcePerAxle = TABLE_3.find(([names]) => list(names).includes(series))?.[1] ?? 10;
    expect(behind(series)).toMatchObject({
      result: {
        weight: 60 + weight,
        axles: 4 + axles,
        requiredHandBrakeAxles: 4 + handBrakeAxles,
        rows: [{ forcePerAxle, axles }],
      },
      disputes: DISPUTED.includes(series) ? ["locomotive-tables"] : [],
    });
  });

  const weightless = TABLE_3.flatMap(([names, force]) => list(names).map((series) => ({ series, force }))).filter(
    ({ series }) => !rows.some((row) => row.series === series),
  );

  it.each(weightless)("$series has $force тс but no weight, so it cannot be counted", ({ series, force }) => {
    expect(baseNorms.locomotives.forces.find((row) => row.series.includes(series))?.force).toBe(force);
    expect(() => behind(series)).toThrow(expect.objectContaining({ code: "locomotive-weight-unknown" }));
  });

  it("keeps the Lecture's table as printed", () => {
    const stored = baseNorms.locomotives.lecture.map((row) => [
      row.series.join(" "),
      row.forces,
      row.axles,
      row.handBrakeAxles,
    ]);
    expect(stored).toEqual(LECTURE);
  });
});

describe("a series as people type it", () => {
  it.each([
    ["вл80с", "ВЛ80С"],
    ["ВЛ-80С", "ВЛ80С"],
    [" ВЛ 80 с ", "ВЛ80С"],
    ["ВЛ–80с", "ВЛ80С"],
    ["ВЛ80C", "ВЛ80С"], // Latin C
    ["2m62y", "2М62У"], // Latin m and y
    ["ЧМЭЗ", "ЧМЭ3"], // the letter З for the digit
    ["ТЭМ 2УМ", "ТЭМ2УМ"],
    ["ЭП1-123", "ЭП1"],
    ["ЭП1П № 045", "ЭП1П"],
    ["ВЛ80с-1234", "ВЛ80С"],
    // The digits are part of the series here, not a running number.
    ["ЧС-200", "ЧС200"],
    ["ТЭП 70", "ТЭП70"],
  ])("«%s» is %s", (typed, series) => {
    expect(behind(typed).steps[0]).toMatchObject({ key: "certificate.locomotive", values: { series } });
  });

  it.each(["ЭП2К", "ВЛ600", "ВЛ60*", "2ТЭ100", "123", "-"])("«%s» is not taken for another series", (typed) => {
    expect(() => behind(typed)).toThrow(expect.objectContaining({ code: "unknown-locomotive", field: "locomotive" }));
  });

  it("suggests the nearest series", () => {
    expect(() => behind("ТЭП70Б")).toThrow(expect.objectContaining({ values: { typed: "ТЭП70Б", nearest: "ТЭП70" } }));
  });
});
