import type { Nodes } from "mdast";
import { formatAmount, parseAmount } from "@/lib/language/amounts";
import type { Locale } from "@/lib/language/locales";
import { quantities } from "@/lib/rules/quantities";
import { isUnit, type Amount } from "@/lib/rules/quantities/quantity";
import type { Lesson } from "./lessons";
import { attributesOf, isElement, parseMdx } from "./mdx-tree";
import { figureOfResult } from "./worked-case";

export interface LessonSection {
  /** Absent for the text before the first heading. */
  heading?: { text: string; anchor: string };
  text: string;
}

/** By number, so that a link to a section holds in either language. */
export const sectionAnchor = (number: number): string => `part-${number}`;

/** The figure that `<Norm>`, `<Given>` or `<Result>` stands for. */
export function amountOf(
  lesson: Lesson,
  { id, v, of = "", take = "", unit = "" }: Record<string, string | undefined>,
): Amount | undefined {
  if (id) return quantities.get(id);
  if (v) return parseAmount(v);
  const worked = lesson.cases.get(of);
  const value = worked && figureOfResult(worked, take);
  return value !== undefined && isUnit(unit) ? { value, unit } : undefined;
}

/** A lesson as plain text, with its figures put in. */
export function lessonSections(lesson: Lesson, locale: Locale): LessonSection[] {
  function plain(node: Nodes): string {
    if (node.type === "text") return node.value;
    const amount = isElement(node) && amountOf(lesson, attributesOf(node));
    if (amount) return formatAmount(amount, locale);
    const inside = "children" in node ? node.children.map(plain).join("") : "";
    return node.type === "paragraph" || node.type === "tableCell" ? `${inside} ` : inside;
  }

  let current: LessonSection = { text: "" };
  const sections = [current];
  for (const node of parseMdx(lesson.mdx[locale]).children) {
    if (node.type === "heading" && node.depth === 2) {
      current = { heading: { text: plain(node), anchor: sectionAnchor(sections.length) }, text: "" };
      sections.push(current);
    } else current.text += `${plain(node)} `;
  }
  return sections;
}
