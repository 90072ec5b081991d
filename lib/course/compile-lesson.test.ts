import type { Nodes } from "mdast";
import { expect, it } from "vitest";
import { annotate } from "./compile-lesson";
import type { Term } from "./glossary";
import { attributesOf, isElement, parseMdx } from "./mdx-tree";

const words = { ru: "слово", en: "word" };
const glossary = Object.entries({ ept: "ЭПТ", pto: "ПТО", form: "ВУ-45", plain: undefined }).map(
  ([id, abbreviation]): Term => ({ id, abbreviation, term: words, meaning: words, lesson: "any" }),
);

function annotated(mdx: string) {
  const tree = parseMdx(mdx);
  annotate(tree, glossary);
  return tree;
}

/** The text, with each term as `[id:text]` and blocks parted by a bar. */
function written(node: Nodes): string {
  if (node.type === "text") return node.value;
  const inside = "children" in node ? node.children.map(written).join(node.type === "root" ? "|" : "") : "";
  return isElement(node) && node.name === "Term" ? `[${attributesOf(node).id}:${inside}]` : inside;
}

it.each([
  ["the first use only", "ЭПТ и снова ЭПТ.\n\nЭПТ.", "[ept:ЭПТ] и снова ЭПТ.|ЭПТ."],
  ["each abbreviation", "На ПТО (ЭПТ), в «ВУ-45».", "На [pto:ПТО] ([ept:ЭПТ]), в «[form:ВУ-45]»."],
  ["afresh in each section", "ЭПТ\n\n## Два\n\nЭПТ", "[ept:ЭПТ]|Два|[ept:ЭПТ]"],
  ["not afresh in a subsection", "ЭПТ\n\n### Два\n\nЭПТ", "[ept:ЭПТ]|Два|ЭПТ"],
  ["after a heading, not in it", "## Про ЭПТ\n\nЭПТ", "Про ЭПТ|[ept:ЭПТ]"],
  ["after a link, not in it", "[Про **ЭПТ**](/glossary) и ЭПТ", "Про ЭПТ и [ept:ЭПТ]"],
  ["inside a component", "<Recap>\n\n- **ЭПТ**\n\n</Recap>", "[ept:ЭПТ]"],
  ["no part of a longer word", "ОПТОМ, ВУ-450, эпт, слово", "ОПТОМ, ВУ-450, эпт, слово"],
])("explains %s", (_, mdx, expected) => {
  expect(written(annotated(mdx))).toBe(expected);
});

it("numbers the sections, so that a link holds in either language", () => {
  const anchors = annotated("## Раз\n\n### Внутри\n\n## Два").children.map(({ data }) => data);
  expect(anchors).toEqual([{ hProperties: { id: "part-1" } }, undefined, { hProperties: { id: "part-2" } }]);
});
