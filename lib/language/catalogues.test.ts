// The parser that next-intl itself reads these messages with.
import { parse, TYPE, type MessageFormatElement } from "@formatjs/icu-messageformat-parser";
import { describe, expect, it } from "vitest";
import { SECTIONS, type SectionId } from "@/lib/rules/sources";
import { catalogues } from "./catalogues";
import { inEachLocale, LOCALES } from "./locales";
import { wordingIn } from "./server-wording";

function flatten(messages: object, prefix = ""): [key: string, message: string][] {
  return Object.entries(messages).flatMap(([key, value]): [string, string][] =>
    typeof value === "string" ? [[prefix + key, value]] : flatten(value, `${prefix}${key}.`),
  );
}

/** Arguments and tags. Plural forms and the cases of a select are left out: each language needs its own. */
function argumentsOf(elements: MessageFormatElement[]): string[] {
  return elements.flatMap((element) => {
    if (element.type === TYPE.literal || element.type === TYPE.pound) return [];
    if (element.type === TYPE.tag) return [`<${element.value}>`, ...argumentsOf(element.children)];
    if (!("options" in element)) return [element.value];
    const inside = Object.values(element.options).flatMap(({ value }) => argumentsOf(value));
    return [element.value, ...inside];
  });
}

const messages = inEachLocale((locale) => flatten(catalogues[locale]));

describe("the two catalogues", () => {
  it("have the same keys", () => {
    const { ru, en } = inEachLocale((locale) => messages[locale].map(([key]) => key).sort());
    expect(ru).toContain("task.marks.carried");
    expect(en).toEqual(ru);
  });

  it("take the same arguments in each message", () => {
    const { ru, en } = inEachLocale((locale) =>
      Object.fromEntries(messages[locale].map(([key, text]) => [key, [...new Set(argumentsOf(parse(text)))].sort()])),
    );
    expect(ru["task.score.part"]).toEqual(["percent"]);
    expect(en).toEqual(ru);
  });
});

describe.each(LOCALES)("sources in %s", (locale) => {
  const sections = Object.keys(SECTIONS) as SectionId[];

  it("every section has a name, and no name is left over", () => {
    const named = Object.entries(catalogues[locale].sources.sections).filter(([, name]) => name.trim() !== "");
    expect(named.map(([id]) => id).sort()).toEqual(sections.toSorted());
  });

  it.each(["short", "full"] as const)("no two sections have the same %s citation", (length) => {
    const citations = sections.map((section) => wordingIn[locale].citation(section, length));
    expect(citations.filter((citation, at) => citations.indexOf(citation) !== at)).toEqual([]);
  });
});
